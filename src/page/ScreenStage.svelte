<!-- What lasts for one screen: its files, its styles and its pop-ups. -->
<script lang="ts">
  import { onDestroy, onMount, untrack } from 'svelte';
  import type { Move } from '../core/interview/action';
  import { MediaAddresses } from './html/media-addresses';
  import { openLink } from './html/open-link';
  import { sanitisedHtml } from './html/sanitised-html';
  import { StudyStyles } from './html/study-styles';
  import { locate } from './locate';
  import Page from './Page.svelte';
  import Popup from './parts/Popup.svelte';
  import Unloadable from './parts/Unloadable.svelte';
  import { loadComponents } from './questions/components';
  import type { Entry, ScreenProps } from './screen-props';
  import type { Host } from './surroundings';

  const props: ScreenProps = $props();
  const { screen, media, comment, attachments } = untrack(() => ({ ...props }));

  const addresses = new MediaAddresses(media);
  const styles = new StudyStyles(addresses);
  if (screen.css) styles.add(screen.css);

  let popup = $state<string>();
  let loading = $state(loadComponents(screen));
  let isOver = false;

  const host: Host = {
    html: sanitisedHtml(addresses, styles),
    attachments,
    locate,
    popup: (id) => (popup = Object.hasOwn(screen.popups, id) ? screen.popups[id] : undefined),
    open: (address) => openLink(address, media),
    takesFocus: () => !props.passive,
  };

  function oninput(entry: Entry): void {
    if (!isOver) props.oninput?.(entry);
  }

  function onmove(move: Move, entry: Entry): void {
    if (!isOver && (!props.busy || move.type === 'script-error')) props.onmove(move, entry);
  }

  onMount(() => {
    if (!props.passive) scrollTo(0, 0);
  });

  onDestroy(() => {
    isOver = true;
    styles.remove();
    addresses.release();
  });
</script>

<div class="stage" aria-busy={props.busy}>
  {#await loading then}
    <Page {screen} {host} {comment} {oninput} {onmove} ondone={props.ondone} />
  {:catch}
    <Unloadable words={screen.words} onretry={() => (loading = loadComponents(screen))} />
  {/await}
</div>
{#if popup !== undefined}
  <Popup html={popup} {screen} {host} onclose={() => (popup = undefined)} />
{/if}

<style>
  /* Containment keeps even `position: fixed` in a study's CSS within the page. */
  .stage {
    contain: layout paint;
  }
</style>
