<!-- Draws `text` and `number`. A number is typed as text, so that a browser never drops or changes what it cannot read. -->
<script lang="ts">
  import { itemVariable } from '../../core/study/question-types/naming';
  import type { NumberQuestion } from '../../core/study/question-types/number';
  import type { TextQuestion } from '../../core/study/question-types/text';
  import { getSheet } from '../sheet.svelte';
  import { richText } from '../surroundings';
  import Item from './Item.svelte';
  import { UNREMEMBERED, type QuestionProps } from './question-props';

  const { question, titleId }: QuestionProps<TextQuestion | NumberQuestion> = $props();
  const sheet = getSheet();
  const rich = richText();

  /** The number pads of phones have no minus sign. */
  const inputmode = $derived.by(() => {
    if (question.type !== 'number') return undefined;
    const mayBeNegative = (question.min ?? (question.residual.length > 0 ? 0 : -1)) < 0;
    return mayBeNegative ? undefined : question.decimals === 0 ? 'numeric' : 'decimal';
  });

  function typed(variable: string): string {
    const value = sheet.get(variable);
    return question.residual.some(({ code }) => code === value) ? '' : String(value ?? '');
  }
</script>

{#each question.items as item (item.code)}
  {const variable = $derived(itemVariable(question, item))}
  {const oninput = ({ currentTarget }: { currentTarget: { value: string } }) =>
    sheet.answer(variable, currentTarget.value || null)}
  <Item {variable} text={item.text} {titleId} residual={question.residual}>
    {#snippet children(naming)}
      {const field = $derived({
        ...naming,
        ...UNREMEMBERED,
        'aria-describedby': item.suffix && `${variable}-suffix`,
      })}
      <div class="line">
        {#if 'lines' in item && item.lines > 1}
          <textarea class="q-field" dir="auto" rows={item.lines} value={typed(variable)} {oninput} {...field}
          ></textarea>
        {:else}
          <input
            class={['q-field', { short: question.type === 'number' }]}
            type="text"
            dir="auto"
            {inputmode}
            value={typed(variable)}
            {oninput}
            {...field}
          />
        {/if}
        {#if item.suffix}<span id="{variable}-suffix" {@attach rich(item.suffix)}></span>{/if}
      </div>
    {/snippet}
  </Item>
{/each}

<style>
  .line {
    display: flex;
    align-items: center;
    gap: 0.625rem;
  }
  .line .short {
    width: 10rem;
  }
  span {
    flex: 0 0 auto;
    max-width: 50%;
  }
</style>
