import type { Value, Variable } from '../../core/study/variable';

export const valueLabelOf = ({ valueLabels }: Variable, value: Value | null | undefined) =>
  valueLabels.find(({ code }) => code === value)?.label;

export const isMissing = ({ missingCodes }: Variable, value: Value | null | undefined) =>
  typeof value === 'number' && missingCodes.includes(value);

/** A narrow column has no room for the question that its items share. */
export function shortLabelOf({ name, label, question }: Variable): string {
  if (label === name) return '';
  return question && name !== question ? label.replace(/^.*: /s, '') : label;
}
