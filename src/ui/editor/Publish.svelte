<script lang="ts">
  import { asString } from '../../core/editor/tree';
  import type { Problem } from '../../core/study/problem';
  import Dialog from '../components/Dialog.svelte';
  import Failed from '../components/Failed.svelte';
  import Notice from '../components/Notice.svelte';
  import { saveFile } from '../components/save-file';
  import { Task } from '../components/task.svelte';
  import { interviewWorker } from '../interview/connection';
  import { library } from '../library/library.svelte';
  import { href } from '../shell/route';
  import { navigate } from '../shell/router.svelte';
  import { getDraft } from './draft.svelte';
  import StringField from './fields/StringField.svelte';
  import Problems from './Problems.svelte';
  import { draftService } from './services';
  import { words } from './words';

  const { onclose }: { onclose: () => void } = $props();
  const draft = getDraft();
  const task = new Task();

  /** What storage said, which knows the cases collected since the draft was opened. */
  let refusal = $state.raw<Problem[]>();
  const problems = $derived(refusal ?? draft.review.problems);
  const isBlocked = $derived(problems.some(({ severity }) => severity === 'error'));

  async function publish() {
    await draft.save();
    if (draft.saveError) throw draft.saveError;
    const { stored, problems: found } = await interviewWorker.publishStudy({
      text: draft.text,
      files: draft.files,
    });
    if (!stored) return void (refusal = found);
    await (await draftService()).markPublished(draft.id, stored.hash);
    await library.refresh();
    navigate(href('/study/:study', { study: stored.study }));
  }

  async function saveZip() {
    await draft.save();
    const bytes = await (await draftService()).draftZip(draft.id);
    await saveFile(
      new File([new Uint8Array(bytes)], `${asString(draft.at(['id'])) || 'study'}.zip`, {
        type: 'application/zip',
      }),
    );
  }
</script>

<Dialog title={words.publishTitle} wide={problems.length > 0} {onclose}>
  {#if isBlocked}
    <Notice tone="danger" title={words.publishBlocked} />
  {:else}
    <p>{words.publishText}</p>
    <StringField label={words.versionLabel} hint={words.optional} path={['version']} />
  {/if}
  {#if problems.length > 0}<Problems {problems} onleave={onclose} />{/if}
  {#if task.error}<Failed error={task.error} />{/if}
  {#snippet actions()}
    <button type="button" class="primary" disabled={isBlocked || task.busy} onclick={() => task.run(publish)}>
      {words.publishNow}
    </button>
    <button type="button" onclick={() => task.run(saveZip)}>{words.saveFile}</button>
  {/snippet}
</Dialog>
