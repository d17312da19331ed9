<script lang="ts">
  import type { LocationQuestion } from '../../core/study/question-types/location';
  import { fixVariables, OUTCOMES } from '../../core/study/question-types/location-codes';
  import { fillWord } from '../../core/study/words';
  import { getSheet } from '../sheet.svelte';
  import { getSurroundings } from '../surroundings';
  import Coded from './Coded.svelte';
  import type { QuestionProps } from './question-props';
  import Residuals from './Residuals.svelte';

  const { question }: QuestionProps<LocationQuestion> = $props();
  const { screen, host } = getSurroundings();
  const { words } = screen;
  const sheet = getSheet();

  const names = $derived(fixVariables(question));
  const outcome = $derived(sheet.get(question.id));
  const isRecorded = $derived(outcome === OUTCOMES.recorded);
  let isLooking = $state(false);

  async function record(): Promise<void> {
    if (isLooking) return;
    isLooking = true;
    // Having tried is an answer, so the interview can go on while the device is still looking.
    if (!isRecorded) sheet.answer(question.id, OUTCOMES.unavailable);
    const fix = await host.locate();
    isLooking = false;
    if (Number(outcome) < 0) return;
    if (typeof fix === 'object')
      sheet.write({
        [question.id]: OUTCOMES.recorded,
        [names.latitude]: Number(fix.latitude.toFixed(6)),
        [names.longitude]: Number(fix.longitude.toFixed(6)),
        [names.accuracy]: Math.ceil(fix.accuracyMetres),
      });
    else if (!isRecorded) sheet.write({ [question.id]: OUTCOMES[fix] });
  }
</script>

<button type="button" class="large" aria-disabled={isLooking} onclick={record}>
  {isRecorded ? words.locateAgain : words.locate}
</button>
<div role="status">
  {#if isLooking}
    <p class="q-note info">{words.locating}</p>
  {:else if isRecorded}
    <p class="q-note success">
      {fillWord(words.located, { metres: sheet.get(names.accuracy) ?? '' })}
      <small><bdi>{sheet.get(names.latitude)}, {sheet.get(names.longitude)}</bdi></small>
    </p>
  {:else if Number(outcome) > 0}
    <p class="q-note warning">
      {outcome === OUTCOMES.denied ? words.locationDenied : words.locationUnavailable}
    </p>
  {/if}
</div>
{#each [question.id, ...Object.values(names)] as name (name)}<Coded {name} />{/each}
<Residuals options={question.residual} variable={question.id} clears={Object.values(names)} />

<style>
  div p.q-note {
    margin-block: var(--space-3) 0;
  }
  small {
    display: block;
    color: var(--color-muted);
  }
</style>
