import * as v from 'valibot';
import { plainText } from '../../html';
import { randomInteger } from '../../random';
import { flag, integer, keys, mapOf, oneOf, text } from '../shapes';
import { NOT_ANSWERED, type Value } from '../variable';
import { byItem, codesOf, itemFields, itemUnits } from './answers';
import { answerKeys, entries } from './common-keys';
import { describe, itemVariable, labelOf, withOpenCodes } from './naming';
import type { QuestionType, View } from './question-type';

const schema = keys({
  type: oneOf('scale'),
  ...answerKeys,
  items: entries({ reversed: flag(false) }),
  points: v.optional(integer(2, 21), 5),
  anchors: v.optional(
    mapOf(v.pipe(v.string(), v.regex(/^[1-9]\d*$/, 'Expected the number of a point.')), text),
    {},
  ),
});

export type ScaleQuestion = v.InferOutput<typeof schema>;

const positions = ({ points }: View<ScaleQuestion>) =>
  Array.from({ length: points }, (_, index) => index + 1);

/** Turns a position into its stored code, and back. Residual codes stay. */
function turned({ points }: View<ScaleQuestion>, item: { reversed: boolean }, value: Value): number {
  return item.reversed && Number(value) > 0 ? points + 1 - Number(value) : Number(value);
}

/** Items rated on one scale of points. */
export const scale: QuestionType<ScaleQuestion> = {
  schema,
  mistakes: ({ anchors, points }) =>
    Object.keys(anchors)
      .filter((point) => Number(point) > points)
      .map((point) => `There is an anchor for point ${point}, but the scale has ${points} points.`),
  variables: (question) =>
    question.items.map((item) => {
      const labels = Object.entries(question.anchors)
        .map(([point, anchor]) => ({ code: turned(question, item, point), label: plainText(anchor) }))
        .sort((a, b) => a.code - b.code);
      const part = labelOf(item) + (item.reversed ? ' (reversed)' : '');
      return withOpenCodes(
        describe(question, itemVariable(question, item), 'ordinal', part, labels),
        question,
      );
    }),
  fields: (question) => itemFields(question, [...positions(question), ...codesOf(question.residual)]),
  store: (question, inputs) =>
    byItem(question, (name, item) => turned(question, item, inputs[name] ?? NOT_ANSWERED)),
  recall: (question, values) =>
    byItem(question, (name, item) => {
      const value = values[name] ?? NOT_ANSWERED;
      return value === NOT_ANSWERED ? undefined : turned(question, item, value);
    }),
  units: (question, stored) => itemUnits(question, stored, NOT_ANSWERED),
  simulate(question, random) {
    const attitude = randomInteger(random, 1, question.points);
    return byItem(question, (_, item) => {
      const code = Math.min(Math.max(attitude + randomInteger(random, -1, 1), 1), question.points);
      return turned(question, item, code);
    });
  },
};
