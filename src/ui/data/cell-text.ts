import type { Value, Variable } from '../../core/study/variable';

export const valueLabelOf = ({ valueLabels }: Variable, value: Value | null | undefined) =>
  valueLabels.find(({ code }) => code === value)?.label;

export const isMissing = ({ missingCodes }: Variable, value: Value | null | undefined) =>
  typeof value === 'number' && missingCodes.includes(value);
