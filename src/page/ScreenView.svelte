<!-- Draws one screen of an interview. It knows nothing of workers or storage. -->
<script lang="ts">
  import type { ScreenProps } from './screen-props';
  import ScreenStage from './ScreenStage.svelte';

  const props: ScreenProps = $props();
  const identity = $derived(`${props.screen.serial} ${props.screen.language}`);
  let bay: HTMLElement;
</script>

{#key identity}
  <ScreenStage {...props} frameBay={() => bay} />
{/key}
<!-- Frames for pages with scripts outlast a screen here, since moving one would restart it. -->
<div bind:this={bay}></div>
