import * as v from 'valibot';
import { integer, keys, oneOf } from '../shapes';
import { isResidual, recallFields, typedText, unit } from './answers';
import { answerKeys } from './common-keys';
import { describe, withResiduals } from './naming';
import type { QuestionType } from './question-type';

const schema = keys({
  type: oneOf('photo'),
  ...answerKeys,
  /** The longer side of the stored picture, in pixels. */
  size: v.optional(integer(160, 4096), 1280),
});

export type PhotoQuestion = v.InferOutput<typeof schema>;

/** A picture that is stored with the case. The variable holds its file's name. */
export const photo: QuestionType<PhotoQuestion> = {
  schema,
  variables: (question) => [withResiduals(describe(question, question.id, 'text'), question)],
  fields: ({ id }) => [{ variable: id }],
  store(question, inputs) {
    const input = inputs[question.id];
    return { [question.id]: isResidual(question, input) ? input : typedText(input) };
  },
  recall: ({ id }, values) => recallFields([{ variable: id }], values),
  units: ({ id }, stored) => [unit(id, stored[id] !== null)],
  simulate: ({ id }) => ({ [id]: `${id}-simulated.jpg` }),
};
