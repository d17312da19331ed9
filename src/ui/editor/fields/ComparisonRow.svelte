<script lang="ts">
  import type { Comparison, Operator } from '../../../core/study/condition';
  import { internalValue } from '../../../core/study/question-types/internal';
  import type { Variable } from '../../../core/study/variable';
  import IconButton from './IconButton.svelte';
  import { words } from './words';

  interface Props {
    comparison: Comparison;
    variables: Variable[];
    position: number;
    /** Without a comparison, the row is to go. */
    onchange: (comparison?: Comparison) => void;
  }

  const { comparison, variables, position, onchange }: Props = $props();
  const variable = $derived(variables.find(({ name }) => name === comparison.variable));

  /** Every code of a rating is offered, labelled or not. */
  function valuesOf({ range, valueLabels, scale }: Variable): { code: number; label: string }[] {
    if (scale === 'metric' || scale === 'text') return [];
    const points = range
      ? Array.from({ length: range[1] - range[0] + 1 }, (_, index) => range[0] + index)
      : [];
    const unlabelled = points
      .filter((code) => !valueLabels.some((known) => known.code === code))
      .map((code) => ({ code, label: '' }));
    return [...valueLabels, ...unlabelled].sort(
      (a, b) => Number(a.code < 0) - Number(b.code < 0) || (range ? Math.abs(a.code) - Math.abs(b.code) : 0),
    );
  }

  const values = $derived(variable ? valuesOf(variable) : []);

  function choose(name: string) {
    const chosen = variables.find((known) => known.name === name);
    onchange({
      ...comparison,
      variable: name,
      constant: (chosen && valuesOf(chosen)[0]?.code) ?? (chosen?.scale === 'text' ? '' : 1),
    });
  }
</script>

<div class="row">
  <select aria-label="{words.variable} {position}" bind:value={() => comparison.variable, choose}>
    {#if !variable}<option value={comparison.variable}>{comparison.variable}</option>{/if}
    {#each variables as { name, label }, index (index)}<option value={name}>
        {name}{label && `: ${label.slice(0, 80)}`}
      </option>{/each}
  </select>
  <select
    aria-label="{words.comparison} {position}"
    bind:value={() => comparison.operator, (operator: Operator) => onchange({ ...comparison, operator })}
  >
    {#each Object.entries(words.operators) as [operator, name] (operator)}<option value={operator}>
        {name}
      </option>{/each}
  </select>
  {#if values.some(({ code }) => code === comparison.constant)}
    <select
      aria-label="{words.value} {position}"
      bind:value={() => comparison.constant, (constant) => onchange({ ...comparison, constant })}
    >
      {#each values as { code, label } (code)}<option value={code}>
          {label ? `${label} (${code})` : code}
        </option>{/each}
    </select>
  {:else}
    <input
      aria-label="{words.value} {position}"
      value={comparison.constant}
      onchange={({ currentTarget }) =>
        onchange({ ...comparison, constant: internalValue(currentTarget.value.trim()) ?? '' })}
    />
  {/if}
  <IconButton icon="close" label={words.removeComparison(position)} onclick={() => onchange()} />
</div>

<style>
  .row {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2);
  }

  select,
  input {
    flex: 1 1 9rem;
    width: 0;
  }

  select:first-child {
    flex: 2 1 16rem;
  }
</style>
