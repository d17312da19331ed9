import * as v from 'valibot';
import { flag, keys, oneOf } from '../shapes';
import { answerKeys, entries, file, optionalEntries, stimulusKeys } from './common-keys';
import type { QuestionType } from './question-type';
import { task } from './task';

const schema = keys({
  type: oneOf('sequence'),
  ...answerKeys,
  items: entries({ ...stimulusKeys, options: v.optional(entries({ image: file })) }),
  /** For the items that have none of their own. */
  options: optionalEntries({ image: file }),
  /** Whether the page turns by itself after the last item. */
  advance: flag(false),
});

export type SequenceQuestion = v.InferOutput<typeof schema>;

/** One item at a time, each answered with a single press and timed. */
export const sequence: QuestionType<SequenceQuestion> = { schema, ...task([]) };
