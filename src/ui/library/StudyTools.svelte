<script lang="ts">
  import { trashStudy } from '../cases/deletion';
  import Dialog from '../components/Dialog.svelte';
  import Failed from '../components/Failed.svelte';
  import Icon from '../components/Icon.svelte';
  import { Task } from '../components/task.svelte';
  import LockDialog from '../lock/LockDialog.svelte';
  import { navigate } from '../shell/router.svelte';
  import { library } from './library.svelte';
  import { words } from './overview-words';
  import StartOptions from './StartOptions.svelte';

  const { study, offersKiosk }: { study: string; offersKiosk: boolean } = $props();

  const task = new Task();
  let kiosk = $state<{ link?: string }>();
  const onclose = () => (kiosk = undefined);

  async function remove() {
    if (!(await trashStudy(study))) return;
    await library.refresh();
    navigate('#/');
  }
</script>

<div class="cluster spread">
  {#if offersKiosk}<button onclick={() => (kiosk = {})}><Icon name="lock" />{words.setUpKiosk}</button>{/if}
  <button class="quiet danger" onclick={() => task.run(remove)}><Icon name="trash" />{words.remove}</button>
</div>
{#if task.error}<Failed error={task.error} />{/if}

{#if kiosk?.link !== undefined}
  <LockDialog title={words.setUpKiosk} lock={{ mode: 'kiosk', study, link: kiosk.link }} {onclose} />
{:else if kiosk}
  <Dialog title={words.setUpKiosk} {onclose}>
    <p>{words.kioskHint}</p>
    <StartOptions {study} forKiosk onsubmit={(link) => (kiosk = { link })}>
      {#snippet actions()}<button class="primary">{words.next}</button>{/snippet}
    </StartOptions>
  </Dialog>
{/if}
