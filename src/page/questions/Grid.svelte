<!-- Items by answers: a table where there is room for one, else each item above its own answers. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { getSurroundings, richText } from '../surroundings';
  import './grid.css';

  interface Column {
    /** Negative for a residual option. */
    code: number;
    text: string;
    number?: number;
  }

  interface Props {
    /** A row with `right` lies between two poles. */
    rows: { variable: string; text: string; right?: string; markedBy?: string }[];
    columns: Column[];
    titleId: string;
    role?: 'radiogroup' | 'group';
    input: Snippet<[variable: string, column: Column]>;
  }

  const { rows, columns, titleId, role = 'radiogroup', input }: Props = $props();
  const { isMarked } = getSurroundings();
  const rich = richText();

  const points = $derived(columns.filter(({ code }) => code >= 0));
  const anchors = $derived(points.filter(({ text }) => text));
  const isListed = $derived(anchors.length === points.length);
  const hasPoles = $derived(rows.some(({ right }) => right !== undefined));
  const hasTexts = $derived(hasPoles || rows.some(({ text }) => text));
  const residuals = $derived(columns.length - points.length);
  const neededRem = $derived(
    points.length * (isListed ? 4.75 : 3) + residuals * 4.75 + (hasPoles ? 16 : hasTexts ? 11 : Infinity),
  );
  /** Up to seven fit a phone side by side. More are spread evenly over several lines. */
  const perLine = $derived(Math.ceil(points.length / Math.ceil(points.length / 7)));
</script>

<div
  class={['q-grid', { listed: isListed, poles: hasPoles }]}
  style:--needed={Math.min(Math.max(neededRem, 32), 99)}
  style:--points={points.length}
  style:--per-line={perLine}
  style:--residuals={residuals}
>
  <div class="q-row q-columns" aria-hidden="true">
    <span></span>
    {#each columns as column (column.code)}
      <div class={['q-heading', { residual: column.code < 0 }]}>
        <span {@attach rich(column.text)}></span>
        {#if !isListed && column.number !== undefined}<b>{column.number}</b>{/if}
      </div>
    {/each}
  </div>
  {#each rows as { variable, text, right, markedBy } (variable)}
    <div
      class={['q-row', { marked: isMarked(markedBy ?? variable) }]}
      {role}
      aria-labelledby={right === undefined
        ? text
          ? `${variable}-text`
          : titleId
        : `${variable}-text ${variable}-right`}
    >
      <div class="q-item" id="{variable}-text" {@attach rich(text)}></div>
      {#if right !== undefined}<div
          class="q-item right"
          id="{variable}-right"
          {@attach rich(right)}
        ></div>{/if}
      {#each columns as column (column.code)}
        <label
          class={['q-cell', { residual: column.code < 0 }]}
          data-number={column.text ? column.number : undefined}
        >
          {@render input(variable, column)}
          {#if column.text}
            <span class="q-caption" {@attach rich(column.text)}></span>
          {:else}
            <span>{column.number}</span>
          {/if}
        </label>
      {/each}
      {#if !isListed && anchors.length > 0}
        <div class="q-anchors" aria-hidden="true">
          {#each anchors as anchor (anchor.code)}
            <span
              data-number={anchor.number}
              class={{ last: anchor.code === points.length }}
              {@attach rich(anchor.text)}
            ></span>
          {/each}
        </div>
      {/if}
    </div>
  {/each}
</div>
