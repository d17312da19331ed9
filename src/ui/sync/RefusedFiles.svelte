<script lang="ts">
  import Notice from '../components/Notice.svelte';
  import { words } from './words';

  const { files, retry }: { files: { name: string; reason: string }[]; retry?: () => void } = $props();
</script>

{#snippet again()}<button onclick={() => retry?.()}>{words.tryAgain}</button>{/snippet}

{#if files.length > 0}
  <Notice tone="danger" title={words.refused(files.length)} actions={retry && again}>
    <ul>
      {#each files as file (file)}
        <li><strong>{file.name}</strong>: {file.reason}</li>
      {/each}
    </ul>
  </Notice>
{/if}

<style>
  ul {
    margin: 0;
    padding-inline-start: var(--space-4);
    overflow-wrap: anywhere;
  }
</style>
