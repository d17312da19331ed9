import * as v from 'valibot';
import { flag, integer, keys, matching, oneOf } from '../shapes';
import { reservedCode } from './answers';
import { answerKeys, entries, file, stimulusKeys } from './common-keys';
import type { QuestionType } from './question-type';
import { task } from './task';
import { TIMED_OUT } from './time-codes';

const MAX_MS = 600_000;
const MAX_CATEGORIES = 10;

const key = matching(
  /^(\S|space|left|right|up|down)$/iu,
  'Expected one character, or one of: space, left, right, up, down.',
);

const schema = keys({
  type: oneOf('assignment'),
  ...answerKeys,
  items: entries(stimulusKeys),
  options: entries({ key: v.optional(key), image: file }),
  /** Milliseconds of a cross before each stimulus. */
  fixation: v.optional(integer(0, MAX_MS), 500),
  /** Milliseconds until the stimulus is taken away. A response may still follow. */
  exposure: v.optional(integer(1, MAX_MS)),
  /** Milliseconds from the stimulus until the trial ends without a response. */
  timeout: v.optional(integer(1, MAX_MS)),
  advance: flag(false),
});

export type AssignmentQuestion = v.InferOutput<typeof schema>;

const TIMED_OUT_LABEL = { code: TIMED_OUT, label: 'no response in time' };
const timed = task([TIMED_OUT_LABEL]);

/** Stimuli sorted into categories by key or by tap, against the clock. */
export const assignment: QuestionType<AssignmentQuestion> = {
  schema,
  ...timed,
  mistakes(question) {
    const count = question.options.length;
    const named = question.options.flatMap((option) => option.key?.toLowerCase() ?? []);
    return [
      ...(count < 2 || count > MAX_CATEGORIES
        ? [`An assignment has 2 to ${MAX_CATEGORIES} options, not ${count}.`]
        : []),
      ...named
        .filter((one, index) => named.indexOf(one) < index)
        .map((one) => `The key "${one}" is used twice.`),
      ...reservedCode(question, TIMED_OUT, TIMED_OUT_LABEL.label),
      ...timed.mistakes(question),
    ];
  },
};
