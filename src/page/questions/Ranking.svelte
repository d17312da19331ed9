<!-- One list, with the ranked items on top. A tap gives or takes a rank; a drag or an arrow key changes it. -->
<script lang="ts">
  import { tick } from 'svelte';
  import { itemVariable, labelOf } from '../../core/study/question-types/naming';
  import type { RankingQuestion } from '../../core/study/question-types/ranking';
  import { fillWord } from '../../core/study/words';
  import { getSheet } from '../sheet.svelte';
  import { getSurroundings, richText } from '../surroundings';
  import Coded from './Coded.svelte';
  import type { QuestionProps } from './question-props';
  import Residuals from './Residuals.svelte';
  import { RowDrag } from './row-drag.svelte';

  type Item = (typeof question.items)[number];

  const { question, titleId }: QuestionProps<RankingQuestion> = $props();
  const { screen, host } = getSurroundings();
  const sheet = getSheet();
  const rich = richText();
  let announcement = $state('');

  const nameOf = (item: Item) => itemVariable(question, item);
  const rankOf = (item: Item) => Number(sheet.get(nameOf(item)) ?? 0);
  const ranked = $derived(
    question.items.filter((item) => rankOf(item) > 0).sort((a, b) => rankOf(a) - rankOf(b)),
  );
  const rows = $derived([...ranked, ...question.items.filter((item) => rankOf(item) <= 0)]);
  const limit = $derived(question.ranks ?? question.items.length);

  /** Puts an item at a position from 0, or without one takes its rank away. */
  async function place(item: Item, position?: number): Promise<void> {
    const order = ranked.filter((other) => other !== item);
    if (position !== undefined) order.splice(Math.max(position, 0), 0, item);
    const rank = (one: Item) => order.slice(0, limit).indexOf(one) + 1 || null;
    const others = Object.fromEntries(question.items.map((one) => [nameOf(one), rank(one)]));
    sheet.answer(nameOf(item), rank(item), { ...others, [question.id]: null });
    announcement = fillWord(rank(item) ? screen.words.rankedAs : screen.words.unranked, {
      item: labelOf({ text: item.text }),
      rank: rank(item) ?? '',
    });
    // Moving an element in the document takes the focus off it.
    await tick();
    document.getElementById(`${nameOf(item)}-button`)?.focus({ preventScroll: true });
  }

  const drag = new RowDrag((from, to) => rows[from] && void place(rows[from], to));

  function onkeydown(event: KeyboardEvent, item: Item, index: number): void {
    if (event.key !== 'ArrowUp' && event.key !== 'ArrowDown') return;
    event.preventDefault();
    void place(item, Math.min(index + (event.key === 'ArrowUp' ? -1 : 1), limit - 1));
  }

  /** A finger on the text scrolls the page. */
  function onpointerdown(event: PointerEvent & { currentTarget: HTMLElement }, index: number): void {
    const row = event.currentTarget.parentElement;
    const mayDrag = event.pointerType === 'mouse' || (event.target as Element).closest('.handle');
    if (row && mayDrag && event.button === 0) drag.start(event, row, index);
  }
</script>

<p class="q-hint" id="{titleId}-hint">{screen.words.rankHint}</p>
<ol>
  {#each rows as item, index (item.code)}
    {const rank = $derived(rankOf(item))}
    <li class={['q-part', { dragged: drag.from === index }]} style:translate="0 {drag.shiftOf(index)}px">
      <button
        type="button"
        class="q-choice"
        id="{nameOf(item)}-button"
        aria-pressed={rank > 0}
        aria-disabled={rank <= 0 && ranked.length >= limit}
        aria-describedby="{titleId}-hint"
        onclick={(event) => drag.ends(event) || place(item, rank > 0 ? undefined : ranked.length)}
        onkeydown={(event) => onkeydown(event, item, index)}
        onpointerdown={(event) => onpointerdown(event, index)}
      >
        <span class="rank">{rank > 0 ? rank : ''}</span>
        {#if item.image}
          <img
            src={host.html.addresses.of(item.image)}
            alt={item.text ? '' : (item.label ?? item.image)}
            draggable="false"
          />
        {/if}
        <span class="text" {@attach rich(item.text)}></span>
        <span class="handle"></span>
      </button>
      <Coded name={nameOf(item)} />
    </li>
  {/each}
</ol>
<div class="visually-hidden" role="status">{announcement}</div>
<Residuals options={question.residual} variable={question.id} clears={question.items.map(nameOf)} />

<style>
  ol {
    display: grid;
    gap: var(--space-2);
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .dragged {
    z-index: 1;
    border-radius: var(--radius);
    box-shadow: var(--shadow);
  }
  button {
    width: 100%;
    padding-block: 0;
    padding-inline-end: 0;
    font-weight: inherit;
    text-align: start;
    user-select: none;
  }
  button[aria-pressed='true'] {
    border-color: var(--q-accent);
    background: var(--q-chosen);
  }
  .rank {
    display: grid;
    flex: none;
    place-content: center;
    width: 2rem;
    height: 2rem;
    border: 2px dashed var(--color-border-strong);
    border-radius: 50%;
    font-size: var(--text-body);
    font-weight: 700;
  }
  [aria-pressed='true'] .rank {
    border: 0;
    background: var(--q-accent);
    color: var(--on-study-accent, var(--color-on-accent));
  }
  img {
    max-width: 6rem;
    max-height: 4rem;
    margin-block: var(--space-2);
  }
  .text {
    flex: 1;
    padding-block: var(--space-2);
  }
  .handle {
    flex: 0 0 3rem;
    align-self: stretch;
    background: radial-gradient(circle, var(--color-border-strong) 1.75px, transparent 2.25px) center / 8px
      8px;
    cursor: grab;
    mask: linear-gradient(#000 0 0) center / 24px 24px no-repeat;
    touch-action: none;
  }
</style>
