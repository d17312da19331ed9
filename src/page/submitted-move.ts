import type { Move } from '../core/interview/action';

/** What sending the form means: by a button, or by a script that may have added a hidden `submitGo` input. */
export function submittedMove(form: HTMLFormElement, submitter: HTMLElement | null): Move {
  const hidden = [...form.querySelectorAll('input[type=hidden][name=submitGo][value]:not([value=""])')];
  const isNamed = submitter?.matches('[name=submitGo], [name=submitCode], [name=submitBack]');
  const source = isNamed ? submitter : hidden.at(-1);
  const value = source?.getAttribute('value') ?? '';
  // A jump that is refused must not stand in the way of Next.
  for (const input of hidden) input.setAttribute('value', '');
  switch (source?.getAttribute('name')) {
    case 'submitGo':
      return { type: 'jump', page: value };
    case 'submitCode':
      return { type: 'code', button: Number(value) };
    case 'submitBack':
      return { type: 'back' };
    default:
      return { type: 'next' };
  }
}
