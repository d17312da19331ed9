<script lang="ts">
  import Field from '../components/Field.svelte';
  import { words } from './words';

  const { note, oninput }: { note: string; oninput: (note: string) => void } = $props();
</script>

<Field label={words.note} hint={words.noteHint}>
  {#snippet children(control)}
    <textarea {...control} rows="3" value={note} oninput={(event) => oninput(event.currentTarget.value)}
    ></textarea>
  {/snippet}
</Field>
