<!-- Draws one screen of an interview. It knows nothing of workers or storage. -->
<script lang="ts">
  import type { ScreenProps } from './screen-props';
  import ScreenStage from './ScreenStage.svelte';

  const props: ScreenProps = $props();
  const identity = $derived(`${props.screen.serial} ${props.screen.language}`);
  let bay: HTMLElement;

  // Removing a page that holds the focus makes Chromium lay out the next one once more than it needs to.
  // Text fields keep it, since leaving one can report an answer.
  $effect.pre(() => {
    void identity;
    const focused = document.activeElement;
    if (focused instanceof HTMLElement && focused.matches('.study-page :is(h1, button, [type=radio])'))
      focused.blur();
  });
</script>

{#key identity}
  <ScreenStage {...props} frameBay={() => bay} />
{/key}
<!-- Frames for pages with scripts outlast a screen here, since moving one would restart it. -->
<div bind:this={bay}></div>
