<script lang="ts">
  import DataScreen from './DataScreen.svelte';
  import SourceFrame from './SourceFrame.svelte';

  const { study }: { study: string } = $props();
  const source = $derived({ kind: 'simulated', id: study } as const);
</script>

<SourceFrame {source}><DataScreen {source} /></SourceFrame>
