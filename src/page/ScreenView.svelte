<!-- Draws one screen of an interview. It knows nothing of workers or storage. -->
<script lang="ts">
  import ScreenStage from './ScreenStage.svelte';
  import type { ScreenProps } from './screen-props';

  const props: ScreenProps = $props();
  const identity = $derived(`${props.screen.serial} ${props.screen.language}`);
</script>

{#key identity}
  <ScreenStage {...props} />
{/key}
