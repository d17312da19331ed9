<script lang="ts">
  import type { MatrixQuestion } from '../../core/study/question-types/matrix';
  import { itemVariable } from '../../core/study/question-types/naming';
  import { TICKED } from '../../core/study/question-types/ticks';
  import { getSheet } from '../sheet.svelte';
  import Grid from './Grid.svelte';
  import { residualId, type QuestionProps } from './question-props';

  const { question, titleId }: QuestionProps<MatrixQuestion> = $props();
  const sheet = getSheet();

  /** A residual option excludes the others, as an exclusive one does. */
  function excludedBy(row: string, code: number) {
    const standsAlone = question.options.find((option) => option.code === code)?.exclusive ?? true;
    const others = question.options.filter(({ exclusive }) => standsAlone || exclusive);
    return Object.fromEntries(
      [`${row}_CN`, ...others.map((option) => `${row}_${option.code}`)].map((name) => [name, null]),
    );
  }
</script>

<Grid
  rows={question.items.map((item) => {
    const variable = itemVariable(question, item);
    return { variable, text: item.text, markedBy: `${variable}_CN` };
  })}
  columns={[...question.options, ...question.residual]}
  role="group"
  {titleId}
>
  {#snippet input(row, column)}
    {const isResidual = $derived(column.code < 0)}
    {const name = $derived(isResidual ? `${row}_CN` : `${row}_${column.code}`)}
    {const value = $derived(isResidual ? column.code : TICKED)}
    <input
      type="checkbox"
      id={isResidual ? residualId(row, column) : name}
      {name}
      {value}
      checked={sheet.get(name) === value}
      onchange={({ currentTarget: { checked } }) =>
        checked ? sheet.answer(name, value, excludedBy(row, column.code)) : sheet.answer(name, null)}
    />
  {/snippet}
</Grid>
