<!-- Boxes such as "don't know" that stand in for an answer. Unticking one brings back what it replaced. -->
<script lang="ts">
  import type { Changes } from '../../core/study/question-types/question-type';
  import { getSheet } from '../sheet.svelte';
  import Choice from './Choice.svelte';
  import { residualId } from './question-props';

  interface Props {
    options: { code: number; text: string }[];
    variable: string;
    /** The other inputs that a residual option empties. */
    clears?: string[];
    /** Side by side, below one of several items. */
    inline?: boolean;
  }

  const { options, variable, clears = [], inline = false }: Props = $props();
  const sheet = getSheet();
  let replaced: Changes = {};

  function tick(code: number): void {
    const names = [variable, ...clears];
    if (!options.some((option) => option.code === sheet.get(variable)))
      replaced = Object.fromEntries(names.map((name) => [name, sheet.get(name) ?? null]));
    sheet.answer(variable, code, Object.fromEntries(clears.map((name) => [name, null])));
  }
</script>

{#if options.length > 0}
  <div class={['q-options q-residuals', { 'q-inline': inline }]}>
    {#each options as option (option.code)}
      <Choice
        type="checkbox"
        id={residualId(variable, option)}
        name={variable}
        value={option.code}
        {option}
        checked={sheet.get(variable) === option.code}
        onchange={(ticked) =>
          ticked ? tick(option.code) : sheet.answer(variable, replaced[variable] ?? null, replaced)}
      />
    {/each}
  </div>
{/if}
