<script lang="ts">
  import { linesOf } from '../../../core/editor/entries';
  import Dialog from '../../components/Dialog.svelte';
  import Field from '../../components/Field.svelte';
  import { words } from './words';

  interface Props {
    title: string;
    onlines: (lines: string[], replaces: boolean) => void;
    onclose: () => void;
  }

  const { title, onlines, onclose }: Props = $props();
  let pasted = $state('');
  const lines = $derived(linesOf(pasted));

  function take(replaces: boolean) {
    onlines(lines, replaces);
    onclose();
  }
</script>

<Dialog {title} {onclose}>
  <Field label={words.oneALine}>
    {#snippet children(control)}<textarea {...control} rows="10" dir="auto" bind:value={pasted}
      ></textarea>{/snippet}
  </Field>
  {#snippet actions()}
    <button type="button" class="primary" disabled={lines.length === 0} onclick={() => take(true)}>
      {words.replace}
    </button>
    <button type="button" disabled={lines.length === 0} onclick={() => take(false)}>{words.append}</button>
  {/snippet}
</Dialog>
