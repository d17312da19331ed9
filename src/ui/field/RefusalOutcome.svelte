<script lang="ts">
  import Failed from '../components/Failed.svelte';
  import Notice from '../components/Notice.svelte';
  import type { Refusals } from './refusals.svelte';
  import { words } from './words';

  const { refusals }: { refusals: Refusals } = $props();
</script>

{#if refusals.task.error}
  <Failed error={refusals.task.error} />
{:else if refusals.latest}
  <Notice tone="success" title={words.refusalSaved}>
    {#snippet actions()}<button disabled={refusals.task.busy} onclick={refusals.undo}>
        {words.undo}
      </button>{/snippet}
  </Notice>
{/if}
