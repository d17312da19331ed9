<script lang="ts">
  import Busy from '../components/Busy.svelte';
  import Failed from '../components/Failed.svelte';
  import Notice from '../components/Notice.svelte';
  import { Loaded } from '../data/loaded.svelte';
  import { deviceMode } from '../shell/device-mode.svelte';
  import { href } from '../shell/route';
  import { activityOf } from './activity.svelte';
  import Conflicts from './Conflicts.svelte';
  import { syncWorker } from './connection';
  import Devices from './Devices.svelte';
  import FileDrop from './FileDrop.svelte';
  import { exchange } from './exchange';
  import Membership from './Membership.svelte';
  import RefusedFiles from './RefusedFiles.svelte';
  import Sending from './Sending.svelte';
  import Withdrawals from './Withdrawals.svelte';
  import { words } from './words';

  const { study }: { study: string } = $props();
  const activity = $derived(activityOf(study));
  const loaded = new Loaded(() => {
    void activity.changes;
    return syncWorker.overview(study);
  });
  const isResearcher = $derived(deviceMode.current === 'office');

  async function retryRefused() {
    await syncWorker.forgetRefusals(study);
    await exchange(study);
  }
</script>

{#if loaded.error}
  <Failed error={loaded.error} retry={loaded.retry} />
{:else if !loaded.value}
  <Busy />
{:else}
  {const overview = $derived(loaded.value)}
  <div class="stack" style:--gap="var(--space-5)">
    {#if overview.isRetired}<Notice tone="warning" title={words.retired}>
        <p>{words.retiredText}</p>
      </Notice>{/if}
    <div class="ways">
      <Sending {study} {overview} />
      <section class="panel stack">
        <h2>{words.receive}</h2>
        <FileDrop {study} hint={overview.role === 'tablet' ? words.forTablet : words.forOffice} />
      </section>
    </div>
    {#if isResearcher}
      <RefusedFiles files={overview.refused} retry={retryRefused} />
      <Conflicts {study} />
      <Withdrawals {study} isOffice={overview.role === 'office'} />
      {#if overview.role === 'tablet'}
        <Membership {study} uploaded={overview.uploaded} />
      {:else}
        <Devices {study} {overview} />
      {/if}
      {#if !overview.role}
        <section class="panel stack">
          <h2>{words.team}</h2>
          <p class="muted">{words.teamText}</p>
          <div class="cluster">
            <a class="button" href={href('/study/:study/sync/setup', { study })}>{words.setUp}</a>
            <a class="button" href={href('/join')}>{words.join}</a>
          </div>
        </section>
      {/if}
    {/if}
  </div>
{/if}

<style>
  .ways {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-5);
  }

  @media (width >= 64rem) {
    .ways {
      grid-template-columns: minmax(0, 3fr) minmax(0, 2fr);
    }
  }
</style>
