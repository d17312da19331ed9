import type * as v from 'valibot';
import { flag, keys, oneOf } from '../shapes';
import { answerKeys, entries } from './common-keys';
import { pointKeys, pointRange, rating } from './points';
import type { QuestionType, View } from './question-type';

const schema = keys({
  type: oneOf('scale'),
  ...answerKeys,
  items: entries({ reversed: flag(false) }),
  ...pointKeys,
});

export type ScaleQuestion = v.InferOutput<typeof schema>;

/** Items rated on one scale of points. */
export const scale: QuestionType<ScaleQuestion> = {
  schema,
  ...rating<View<ScaleQuestion>>(pointRange, 'ordinal'),
};
