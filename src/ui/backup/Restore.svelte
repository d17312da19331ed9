<script lang="ts">
  import type * as Backup from '../../workers/field/backup';
  import Busy from '../components/Busy.svelte';
  import Failed from '../components/Failed.svelte';
  import FilePicker from '../components/FilePicker.svelte';
  import Notice from '../components/Notice.svelte';
  import { Task } from '../components/task.svelte';
  import { fieldService } from '../interview/connection';
  import { href } from '../shell/route';
  import { Progress } from './progress.svelte';
  import { words } from './words';

  const { onchange }: { onchange: () => void } = $props();
  const task = new Task();
  const progress = new Progress();
  let outcome = $state.raw<Backup.RestoreOutcome>();

  const restore = ([file]: [File, ...File[]]) =>
    task.run(async () => {
      outcome = undefined;
      const service = await fieldService<typeof Backup>('backup');
      outcome = await service.restore(file, progress.begin()).finally(onchange);
    });
</script>

{#snippet onward()}<a class="button" href={href('/')}>{words.toStudies}</a>{/snippet}

<section class="panel stack">
  <h2>{words.restore}</h2>
  <p class="muted">{words.merges}</p>
  <FilePicker label={words.pick} onfiles={restore} disabled={task.busy} />
  {#if task.busy}<Busy label={words.restoring} progress={progress.share} oncancel={progress.cancel} />{/if}
  {#if task.error}<Failed title={words.notRestored} error={task.error} />{/if}
  {#if outcome?.kind === 'backup'}
    <Notice tone="success" title={words.restored} actions={onward}>
      <p>{words.restoredCounts(outcome.studies, outcome.cases, outcome.taken)}</p>
    </Notice>
  {:else if outcome}
    <Notice tone="success" title={words.answersRestored(outcome.number)} actions={onward} />
  {/if}
</section>
