<script lang="ts">
  import { onMount } from 'svelte';
  import Busy from '../components/Busy.svelte';
  import Empty from '../components/Empty.svelte';
  import Failed from '../components/Failed.svelte';
  import Home from '../field/Home.svelte';
  import OfflineStatus from '../offline/OfflineStatus.svelte';
  import StorageNotice from '../offline/StorageNotice.svelte';
  import UpdateNotice from '../offline/UpdateNotice.svelte';
  import { deviceMode } from '../shell/device-mode.svelte';
  import TeamLine from '../sync/TeamLine.svelte';
  import ImportOutcome from './ImportOutcome.svelte';
  import { library } from './library.svelte';
  import { studyImport } from './study-import.svelte';
  import StudyTools from './StudyTools.svelte';
  import Versions from './Versions.svelte';
  import { words } from './words';

  const { study }: { study: string } = $props();
  const summary = $derived(library.find(study));
  let isFresh = $state(false);

  onMount(() => {
    void library.refresh().then(() => (isFresh = true));
    return studyImport.forget;
  });
</script>

{#snippet safety()}
  <div class="cluster spread"><TeamLine {study} /><OfflineStatus /></div>
  <StorageNotice onlyHere={summary?.onlyHere} />
{/snippet}

<div class="stack" style:--gap="var(--space-5)">
  <ImportOutcome />
  <UpdateNotice automatic={!studyImport.result} />
  {#if library.error}
    <Failed title={words.unreadable} error={library.error} retry={library.refresh} />
  {:else if !isFresh}
    <Busy />
  {:else if !summary}
    <Empty title={words.missing}><a class="button" href="#/">{words.toStudies}</a></Empty>
  {:else}
    {#if summary.isCoding}
      {#await import('../coding/CoderHome.svelte') then { default: CoderHome }}<CoderHome {study} />{/await}
      {@render safety()}
    {:else}
      <Home {summary} {safety} />
    {/if}
    {#if deviceMode.current === 'office'}
      <Versions {summary} />
      <StudyTools {study} offersKiosk={!summary.isCoding} />
    {/if}
  {/if}
</div>
