<script lang="ts">
  import { untrack } from 'svelte';
  import type { Status } from '../../core/interview/case';
  import CloseCase from '../cases/CloseCase.svelte';
  import { confirmWithdrawal } from '../cases/deletion';
  import NoteField from '../cases/NoteField.svelte';
  import { casesService } from '../cases/service';
  import { words as caseWords } from '../cases/words';
  import Dialog from '../components/Dialog.svelte';
  import Failed from '../components/Failed.svelte';
  import { Task } from '../components/task.svelte';
  import type { Session } from './session.svelte';
  import { words } from './words';

  interface Props {
    session: Session;
    close: (status: Status) => Promise<boolean>;
    onleave: () => void;
    onclose: () => void;
  }

  const { session, close, onleave, onclose }: Props = $props();
  const saver = untrack(() => session.saver);
  const task = new Task();

  /** If it fails, the reason stands above the page. */
  const closeAs = (status: Status) => task.run(async () => (await close(status)) || onclose());

  const withdraw = (uuid: string) =>
    task.run(async () => {
      if (!(await confirmWithdrawal())) return;
      await session.end();
      await (await casesService()).withdrawRespondent(session.study, uuid);
      onleave();
    });
</script>

{#if saver}
  {const { record } = saver.interview}
  <Dialog title={words.caseNumber(record.number)} {onclose}>
    <NoteField note={saver.note} oninput={(note) => saver.setNote(note)} />
    <CloseCase onclose={closeAs} />
    {#if task.error}<Failed error={task.error} />{/if}
    <button type="button" class="quiet danger" onclick={() => withdraw(record.uuid)}>
      {caseWords.withdraw}
    </button>
  </Dialog>
{/if}
