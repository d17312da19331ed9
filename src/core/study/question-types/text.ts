import * as v from 'valibot';
import { pick } from '../../random';
import { flag, integer, keys, oneOf, text as shownText } from '../shapes';
import { byItem, isResidual, itemFields, itemUnits, recallFields, typedText } from './answers';
import { answerKeys, entries } from './common-keys';
import { describe, itemVariable, labelOf, withResiduals } from './naming';
import type { QuestionType } from './question-type';

const schema = keys({
  type: oneOf('text'),
  ...answerKeys,
  items: v.optional(
    entries({ suffix: v.optional(shownText), lines: v.optional(integer(1, 40), 1), optional: flag(false) }),
    [''],
  ),
});

export type TextQuestion = v.InferOutput<typeof schema>;

const SIMULATED_ANSWERS = ['Hard to say', 'It depends', 'Nothing to add'];

/** A free text for each item. */
export const text: QuestionType<TextQuestion> = {
  schema,
  variables: (question) =>
    question.items.map((item) =>
      withResiduals(describe(question, itemVariable(question, item), 'text', labelOf(item)), question),
    ),
  fields: (question) => itemFields(question),
  store: (question, inputs) =>
    byItem(question, (name) => (isResidual(question, inputs[name]) ? inputs[name] : typedText(inputs[name]))),
  recall: (question, values) => recallFields(itemFields(question), values),
  units: (question, stored) => itemUnits(question, stored, null),
  simulate: (question, random) => byItem(question, () => pick(random, SIMULATED_ANSWERS)),
};
