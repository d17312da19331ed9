<!-- The form of one screen, the same in the app and in the frame of a page with scripts. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import type { Move } from '../core/interview/action';
  import { questionsOn, type Screen } from '../core/interview/screen';
  import { directionOf, localeOf } from '../core/study/language';
  import { inkOn } from './accent';
  import { fillAuthorControls, readControls, type Control } from './controls';
  import { followLink } from './follow-link';
  import { compose, hasAuthorHtml } from './html/compose';
  import './page.css';
  import Foot from './parts/Foot.svelte';
  import Head from './parts/Head.svelte';
  import { Presses } from './presses';
  import Question from './questions/Question.svelte';
  import type { Entry } from './screen-props';
  import { setSheet, Sheet } from './sheet.svelte';
  import { submittedMove } from './submitted-move';
  import { setSurroundings, type Host } from './surroundings';

  interface Props {
    screen: Screen;
    host: Host;
    comment?: string;
    oninput: (entry: Entry) => void;
    onmove: (move: Move, entry: Entry) => void;
    ondone?: () => void;
  }

  /** The second half of a double tap on Next would land on the next page's own. */
  const DOUBLE_TAP_MS = 400;

  const props: Props = $props();
  const { screen, host, comment, oninput, onmove } = untrack(() => ({ ...props }));

  export const sheet = setSheet(new Sheet(screen, comment, oninput));
  export const presses = new Presses();
  const marked = new Set(screen.failures.flatMap(({ variables }) => variables));
  setSurroundings({ screen, host, presses, isMarked: (variable) => marked.has(variable) });

  const questions = screen.blocks.flatMap((block) => ('question' in block ? [block] : []));
  let form: HTMLFormElement;
  let column: HTMLElement;

  const move = (chosen: Move) => onmove(chosen, sheet.entry);

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    const chosen = submittedMove(form, event.submitter, screen);
    if (chosen) move(chosen);
  }

  function keepEnterFromSubmitting(event: KeyboardEvent): void {
    const fields = 'select, input:not([type=submit], [type=button], [type=image], [type=file])';
    if (event.key === 'Enter' && (event.target as Element).matches(fields)) event.preventDefault();
  }

  function dropSecondTap(event: MouseEvent): void {
    const isButton = (event.target as Element).closest('button')?.type === 'submit';
    if (isButton && event.detail === 2 && event.timeStamp - presses.onsetMs < DOUBLE_TAP_MS)
      event.preventDefault();
  }

  function readAuthorControl({ target }: Event): void {
    const control = target as Control;
    if (!control.closest('[data-question]') || control.closest('[data-authored]'))
      readControls(form, sheet, control.name);
  }

  onMount(() => {
    if (hasAuthorHtml(screen)) {
      compose(column, screen, host.html);
      if (questionsOn(screen).length > 0) fillAuthorControls(form, sheet);
    }
    for (const link of form.querySelectorAll('a[data-popup]:not([href])')) link.setAttribute('href', '#');
    form.addEventListener('keydown', keepEnterFromSubmitting);
    form.addEventListener('click', dropSecondTap);
    form.addEventListener('click', (event) => followLink(event, form, host));
    form.addEventListener('input', readAuthorControl);
    const start = form.querySelector<HTMLElement>('[data-takes-focus]') ?? form.querySelector('h1');
    if (host.takesFocus()) start?.focus({ preventScroll: true });
    return presses.watch();
  });
</script>

<form
  bind:this={form}
  id="questionnaireForm"
  class="study-page"
  class:q-accented={screen.accentColor}
  style:--study-accent={screen.accentColor}
  style:--on-study-accent={screen.accentColor && inkOn(screen.accentColor)}
  lang={localeOf(screen.language)}
  dir={directionOf(screen.language)}
  autocomplete="off"
  novalidate
  {onsubmit}
  onreset={(event) => event.preventDefault()}
>
  <div class="q-column" bind:this={column}>
    <Head onlanguage={(language) => move({ type: 'language', language })} />
    {#each questions as { question, bare }, index (index)}
      <Question {question} {bare} {index} />
    {/each}
    <Foot ondone={props.ondone} />
  </div>
</form>
