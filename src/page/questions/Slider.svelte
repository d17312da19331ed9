<script lang="ts">
  import { plainText } from '../../core/html';
  import { directionOf } from '../../core/study/language';
  import { itemVariable } from '../../core/study/question-types/naming';
  import type { SliderQuestion } from '../../core/study/question-types/slider';
  import { getSheet } from '../sheet.svelte';
  import { getSurroundings, richText } from '../surroundings';
  import Item from './Item.svelte';
  import type { QuestionProps } from './question-props';

  type SliderPointer = PointerEvent & { currentTarget: HTMLInputElement };

  /** Further than a finger drifts before the browser takes it for a scroll. */
  const SLIDE_PIXELS = 16;
  /** As in the styles below. */
  const THUMB_PIXELS = 32;

  const { question, titleId }: QuestionProps<SliderQuestion> = $props();
  const { screen } = getSurroundings();
  const sheet = getSheet();
  const rich = richText();

  function valueAt(share: number): number {
    const { min, max, step } = question;
    return min + Math.round((Math.min(Math.max(share, 0), 1) * (max - min)) / step) * step;
  }

  function answerTo(variable: string): number | undefined {
    const value = sheet.get(variable);
    return typeof value === 'number' && value >= 0 ? value : undefined;
  }

  function settle(slider: HTMLInputElement, value: number): void {
    if (value === answerTo(slider.name)) return;
    slider.value = String(value);
    for (const type of ['input', 'change']) slider.dispatchEvent(new Event(type, { bubbles: true }));
  }

  function valueUnder({ clientX, currentTarget }: SliderPointer): number {
    const { left, width } = currentTarget.getBoundingClientRect();
    const fromLeft = (clientX - left - THUMB_PIXELS / 2) / (width - THUMB_PIXELS);
    return valueAt(directionOf(screen.language) === 'rtl' ? 1 - fromLeft : fromLeft);
  }

  // Fingers are followed here: Chrome would answer at the touch that begins a scroll, and iOS not at a tap on the line.
  let press: { startX: number; isSliding: boolean } | undefined;

  function onpointermove(event: SliderPointer): void {
    if (!press || event.pointerType === 'mouse') return;
    press.isSliding ||= Math.abs(event.clientX - press.startX) > SLIDE_PIXELS;
    if (press.isSliding) settle(event.currentTarget, valueUnder(event));
  }

  /** A mouse fires no input event where the hidden thumb rests. */
  function onpointerup(event: SliderPointer): void {
    const slider = event.currentTarget;
    if (press) settle(slider, event.pointerType === 'mouse' ? slider.valueAsNumber : valueUnder(event));
    press = undefined;
  }

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLInputElement }): void {
    if (event.key !== ' ' && event.key !== 'Enter') return;
    event.preventDefault();
    settle(event.currentTarget, event.currentTarget.valueAsNumber);
  }

  function spoken(value: number | undefined, anchors: Record<string, string>): string {
    if (value === undefined) return screen.words.untouched;
    return plainText(`${value} ${question.suffix ?? ''} ${anchors[value] ?? ''}`);
  }
</script>

{#each question.items as item (item.code)}
  {const variable = $derived(itemVariable(question, item))}
  {const { min, max, step } = $derived(question)}
  {const value = $derived(answerTo(variable))}
  {const poles = $derived(item.right === undefined ? {} : { [min]: item.text, [max]: item.right })}
  {const anchors = $derived({ ...question.anchors, ...poles } as Record<string, string>)}
  <Item {variable} text={item.right === undefined ? item.text : ''} {titleId} residual={question.residual}>
    {#snippet children(naming)}
      <div class={['slider', { untouched: value === undefined }]}>
        <div class="value" aria-hidden="true">
          {#if value === undefined}
            {screen.words.untouched}
          {:else if question.showValue}
            <b>{value} <span {@attach rich(question.suffix ?? '')}></span></b>
          {/if}
        </div>
        <input
          type="range"
          {min}
          {max}
          {step}
          value={value ?? valueAt(0.5)}
          data-rest={value === undefined ? valueAt(0.5) : undefined}
          aria-valuetext={spoken(value, anchors)}
          aria-describedby="{variable}-anchors"
          oninput={(event) => sheet.answer(variable, event.currentTarget.valueAsNumber)}
          onpointerdown={({ clientX, button }) =>
            (press = button === 0 ? { startX: clientX, isSliding: false } : undefined)}
          onpointercancel={() => (press = undefined)}
          {onpointermove}
          {onpointerup}
          {onkeydown}
          {...naming}
          aria-labelledby={item.right === undefined ? naming['aria-labelledby'] : `${variable}-anchors`}
        />
        <div class="anchors" id="{variable}-anchors">
          {#each Object.entries(anchors) as [point, text] (point)}
            {const share = $derived((Number(point) - min) / (max - min))}
            <span
              class={{ first: share === 0, last: share === 1 }}
              style:--share={share}
              style:--width="{100 / Math.max(Object.keys(anchors).length, 2)}%"
              {@attach rich(text)}
            ></span>
          {/each}
        </div>
      </div>
    {/snippet}
  </Item>
{/each}

<style>
  .slider {
    --thumb: var(--q-accent);
    --rim: var(--color-surface);
    padding: var(--space-2) var(--space-4) var(--space-3);
    border: 1px solid var(--color-border);
    border-radius: var(--radius);
    background: var(--color-surface);
  }
  .slider:has([aria-invalid='true']) {
    border-color: var(--color-danger);
  }
  .untouched {
    --thumb: transparent;
    --rim: transparent;
  }
  .value {
    height: 1.5rem;
    color: var(--color-muted);
    font-size: 0.9375rem;
    text-align: center;
  }
  b {
    color: var(--color-text);
    font-size: var(--q-text);
    font-variant-numeric: tabular-nums;
  }
  input {
    display: block;
    width: 100%;
    height: var(--target);
    margin: 0;
    border-radius: var(--radius);
    background: linear-gradient(var(--color-border-strong) 0 0) center / calc(100% - 32px) 6px no-repeat;
    box-shadow: none;
    appearance: none;
    cursor: pointer;
    touch-action: pan-y;
  }
  input::-webkit-slider-container {
    pointer-events: none;
  }
  input::-webkit-slider-thumb {
    box-sizing: border-box;
    width: 32px;
    height: 32px;
    border: 3px solid var(--rim);
    border-radius: 50%;
    background: var(--thumb);
    box-shadow: none;
    appearance: none;
  }
  input::-moz-range-thumb {
    box-sizing: border-box;
    width: 32px;
    height: 32px;
    border: 3px solid var(--rim);
    border-radius: 50%;
    background: var(--thumb);
  }
  @media (forced-colors: active) {
    input {
      appearance: auto;
    }
  }
  .anchors {
    display: grid;
    font-size: var(--text-body);
    line-height: 1.3;
  }
  .anchors span {
    grid-area: 1 / 1;
    width: var(--width);
    margin-inline-start: calc(16px + var(--share) * (100% - 32px) - var(--width) / 2);
    text-align: center;
  }
  .anchors .first {
    margin-inline-start: 0;
    text-align: start;
  }
  .anchors .last {
    margin-inline-start: auto;
    text-align: end;
  }
</style>
