<script lang="ts">
  import Empty from '../components/Empty.svelte';
  import Frame from './Frame.svelte';
  import { appLanguage } from './language.svelte';
  import { findRoute } from './route-table';
  import { router } from './router.svelte';
  import Screen from './Screen.svelte';
  import { words } from './words';

  const path = $derived(router.path);
  const match = $derived(findRoute(path));

  $effect(() => {
    document.documentElement.lang = appLanguage.current;
    document.title = `${match?.route.title[appLanguage.current] ?? words.notFound} – Canvass`;
  });
</script>

{#if match?.route.bare}
  {#key path}<Screen {...match} />{/key}
{:else}
  <Frame {match}>
    {#if match}
      {#key path}<Screen {...match} />{/key}
    {:else}
      <h1 class="visually-hidden">{words.notFound}</h1>
      <Empty title={words.notFound}><a class="button" href="#/">{words.toStudies}</a></Empty>
    {/if}
  </Frame>
{/if}
