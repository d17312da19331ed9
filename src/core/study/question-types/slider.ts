import * as v from 'valibot';
import { flag, integer, keys, oneOf, text } from '../shapes';
import { anchors, answerKeys, entries } from './common-keys';
import { rating } from './points';
import type { QuestionType, View } from './question-type';

const MAX_VALUE = 10_000;

const schema = keys({
  type: oneOf('slider'),
  ...answerKeys,
  items: v.optional(entries({ right: v.optional(text), reversed: flag(false) }), ['']),
  min: v.optional(integer(0, MAX_VALUE), 1),
  max: v.optional(integer(1, MAX_VALUE), 101),
  step: v.optional(integer(1, MAX_VALUE), 1),
  anchors,
  showValue: flag(false),
  suffix: v.optional(text),
});

export type SliderQuestion = v.InferOutput<typeof schema>;

const rated = rating<View<SliderQuestion>>((question) => question, 'metric');

/** A position on a line for each item. There is no answer until the line is touched. */
export const slider: QuestionType<SliderQuestion> = {
  schema,
  ...rated,
  mistakes(question) {
    const { min, max, step } = question;
    if (min >= max) return [`min (${min}) must be less than max (${max}).`];
    if ((max - min) % step !== 0) return [`Steps of ${step} do not lead from ${min} to ${max}.`];
    return rated.mistakes(question);
  },
};
