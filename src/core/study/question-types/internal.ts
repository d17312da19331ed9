import * as v from 'valibot';
import { keys, matching, oneOf } from '../shapes';
import type { Value } from '../variable';
import { byItem, itemFields, recallFields } from './answers';
import { baseKeys, entries } from './common-keys';
import { describe, itemVariable, labelOf, valueLabelsOf } from './naming';
import type { QuestionType } from './question-type';

const schema = keys({
  type: oneOf('internal'),
  ...baseKeys,
  items: entries({
    /** Stands in its variable's name in place of the code: `AB01_RV1`. */
    name: v.optional(matching(/^\w{1,10}$/, 'A name has up to 10 letters, digits and underscores.')),
    options: v.optional(entries({})),
    /** What the codebook says of it. Without it, the values decide. */
    scale: v.optional(oneOf('metric', 'ordinal', 'nominal', 'text')),
  }),
});

export type InternalQuestion = v.InferOutput<typeof schema>;

/** A plain numeric string is a number. One that a number would change, such as `007` or a long id, stays text. */
export function internalValue(value: Value): Value | null {
  if (typeof value === 'number') return Number.isFinite(value) ? value : String(value);
  if (!/^-?(0|[1-9]\d*)(\.\d+)?$/.test(value)) return value === '' ? null : value;
  const isExact = value.replace(/\D/g, '').length <= 15 || String(Number(value)) === value;
  return isExact ? Number(value) : value;
}

/** Variables that scripts fill. On a page they are hidden inputs. */
export const internal: QuestionType<InternalQuestion> = {
  schema,
  mistakes: (question) =>
    itemFields(question)
      .filter(({ variable }, index, all) => all.findIndex((other) => other.variable === variable) < index)
      .map(({ variable }) => `Two items would be stored in ${variable}.`),
  variables: (question) =>
    question.items.map((item) => {
      const scale = item.scale ?? (item.options ? 'nominal' : 'metric');
      return describe(
        question,
        itemVariable(question, item),
        scale,
        labelOf(item),
        valueLabelsOf(item.options ?? []),
      );
    }),
  fields: (question) => itemFields(question),
  store: (question, inputs) =>
    byItem(question, (name, item) => {
      const input = inputs[name];
      if (input === undefined) return undefined;
      return item.scale === 'text' && input !== '' ? String(input) : internalValue(input);
    }),
  recall: (question, values) => recallFields(itemFields(question), values),
  units: () => [],
  simulate: () => ({}),
};
