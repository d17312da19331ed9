// Reads answers back from the form's controls, for those that an author's HTML or script changed.
import type { Changes } from '../core/study/question-types/question-type';
import type { Value } from '../core/study/variable';
import type { Sheet } from './sheet.svelte';

export type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

export const CONTROLS = 'input[name], select[name], textarea[name]';

export const isChoice = (control: Control): control is HTMLInputElement =>
  control.type === 'radio' || control.type === 'checkbox';

/** A text field has no code, unless it is an author's that stands beside radio buttons of the same name. */
const holdsCode = (control: Control) =>
  isChoice(control) || control instanceof HTMLSelectElement || control.hasAttribute('data-coded');

/** The controls of the questions on a page, by variable. Controls of the author's with such a name come first. */
export function controlsByVariable(form: HTMLFormElement): Map<string, Control[]> {
  const byVariable = new Map<string, Control[]>();
  const all = [...form.querySelectorAll<Control>(CONTROLS)];
  const isOwn = (control: Control) =>
    control.closest('[data-question]') && !control.closest('[data-authored]');
  for (const control of all.filter(isOwn))
    byVariable.set(control.name, [...(byVariable.get(control.name) ?? []), control]);
  for (const control of all.filter((one) => !isOwn(one))) byVariable.get(control.name)?.unshift(control);
  return byVariable;
}

export function valueIn(controls: Control[]): Value | null {
  const holder =
    controls.find((control) => isChoice(control) && control.checked) ??
    controls.find((control) => !isChoice(control) && control.value !== '');
  if (!holder) return null;
  const isNumber = holder.value.trim() !== '' && Number.isFinite(Number(holder.value));
  return holdsCode(holder) && isNumber ? Number(holder.value) : holder.value;
}

/** Browsers hand back text with their own line breaks, or with none. That is no change. */
const flat = (value: Value | null | undefined) => String(value ?? '').replace(/[\r\n]/g, '');

/** Brings the sheet up to date with the controls: all of them, or those of one variable. */
export function readControls(form: HTMLFormElement, sheet: Sheet, only?: string): void {
  const changes: Changes = {};
  for (const [variable, controls] of controlsByVariable(form)) {
    if (only !== undefined && variable !== only) continue;
    const value = valueIn(controls);
    const known = sheet.get(variable);
    const isUnticked = value === null && known === 1 && controls.every(({ type }) => type === 'checkbox');
    if (flat(value) === flat(known) || isUnticked) continue;
    // An internal variable keeps its stored value while it has no input, so clearing it takes an empty one.
    changes[variable] =
      value ?? (controls.some((control) => control.hasAttribute('data-internal')) ? '' : null);
  }
  if (Object.keys(changes).length > 0) sheet.write(changes);
}

/** Shows the stored answers in the controls that an author wrote for a variable. */
export function fillAuthorControls(form: HTMLFormElement, sheet: Sheet): void {
  for (const [variable, controls] of controlsByVariable(form)) {
    const value = sheet.get(variable);
    if (value === undefined) continue;
    for (const control of controls.filter((one) => !one.closest('[data-question]'))) {
      if (isChoice(control)) control.checked = control.value === String(value);
      else if (control.type !== 'file') control.value = String(value);
    }
  }
}
