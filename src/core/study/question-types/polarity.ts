import type * as v from 'valibot';
import { flag, keys, oneOf, text } from '../shapes';
import { answerKeys, entries } from './common-keys';
import { pointKeys, pointRange, rating } from './points';
import type { QuestionType, View } from './question-type';

const schema = keys({
  type: oneOf('polarity'),
  ...answerKeys,
  items: entries({ right: text, reversed: flag(false) }),
  ...pointKeys,
});

export type PolarityQuestion = v.InferOutput<typeof schema>;

/** Points between two opposites. An item's text is the pole at code 1. */
export const polarity: QuestionType<PolarityQuestion> = {
  schema,
  ...rating<View<PolarityQuestion>>(pointRange, 'ordinal'),
};
