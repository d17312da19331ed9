<!-- The field that belongs to an option such as "other". -->
<script lang="ts">
  import { getSheet } from '../sheet.svelte';
  import { getSurroundings } from '../surroundings';
  import { UNREMEMBERED } from './question-props';

  interface Props {
    /** The id of the option's own input. */
    optionId: string;
    name: string;
    /** Whether an element with the option's text names it, or its text is given here. */
    label?: string;
    ontype: (text: string) => void;
  }

  const { optionId, name, label, ontype }: Props = $props();
  const { screen, isMarked } = getSurroundings();
  const sheet = getSheet();
</script>

<input
  class="q-field q-free"
  type="text"
  dir="auto"
  id="{optionId}a"
  {name}
  placeholder={screen.words.yourAnswer}
  aria-label={label}
  aria-labelledby={label === undefined ? `${optionId}-text` : undefined}
  aria-invalid={isMarked(name)}
  value={sheet.get(name) ?? ''}
  oninput={(event) => ontype(event.currentTarget.value)}
  {...UNREMEMBERED}
/>
