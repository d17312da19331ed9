<!-- @component A condition in words, with the way to its form. -->
<script lang="ts">
  import { readSimple } from '../../../core/editor/simple-condition';
  import { asString } from '../../../core/editor/tree';
  import type { Comparison } from '../../../core/study/condition';
  import { getDraft } from '../draft.svelte';
  import ConditionDialog from './ConditionDialog.svelte';
  import { errorAt, type FieldProps } from './field-props';
  import Group from './Group.svelte';
  import { words } from './words';

  const { label, hint, path, needed = false }: FieldProps & { needed?: boolean } = $props();
  const draft = getDraft();
  const source = $derived(asString(draft.at(path)));
  let isOpen = $state(false);

  function inWords({ variable: name, operator, constant }: Comparison): string {
    const variable = draft.review.variables.find((known) => known.name === name);
    const value = variable?.valueLabels.find(({ code }) => code === constant)?.label;
    return `${name} ${words.operators[operator]} ${value ? `“${value}”` : constant}`;
  }

  const summary = $derived.by(() => {
    const simple = readSimple(source);
    return simple ? simple.comparisons.map(inWords).join(` ${words[simple.join]} `) : source;
  });
</script>

<Group {label} {hint} error={source ? errorAt(draft, path) : undefined}>
  <div class="summary">
    <span class={{ muted: !source }}>{summary || (needed ? words.notSet : words.always)}</span>
    <button
      type="button"
      class="quiet"
      aria-label={words.setCondition(label)}
      onclick={() => (isOpen = true)}
    >
      {words.change}
    </button>
  </div>
</Group>

{#if isOpen}
  <ConditionDialog
    title={label}
    {source}
    {needed}
    onapply={(changed) => draft.set(path, changed || undefined)}
    onclose={() => (isOpen = false)}
  />
{/if}

<style>
  .summary {
    display: flex;
    align-items: center;
    justify-content: space-between;
    padding-inline-start: var(--space-3);
    border: 1px solid var(--color-border);
    border-radius: var(--radius);
    overflow-wrap: anywhere;
  }

  button {
    flex: none;
  }
</style>
