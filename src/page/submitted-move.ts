import type { Move } from '../core/interview/action';
import type { Screen } from '../core/interview/screen';

/** What sending the form means: by a button, or by a script that may have added a hidden `submitGo` input. */
export function submittedMove(
  form: HTMLFormElement,
  submitter: HTMLElement | null,
  screen: Screen,
): Move | undefined {
  const isNamed = submitter?.matches('[name=submitGo], [name=submitCode], [name=submitBack]');
  const hidden = [...form.querySelectorAll('input[type=hidden][name=submitGo]:not([value=""])')].at(-1);
  const source = isNamed ? submitter : hidden;
  const value = source?.getAttribute('value') ?? '';
  switch (source?.getAttribute('name')) {
    case 'submitGo':
      return screen.jumps.includes(value) ? { type: 'jump', page: value } : undefined;
    case 'submitCode':
      return /^\d+$/.test(value) ? { type: 'code', button: Number(value) } : undefined;
    case 'submitBack':
      return { type: 'back' };
    default:
      return screen.kind === 'page' ? { type: 'next' } : undefined;
  }
}
