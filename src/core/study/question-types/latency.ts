import { randomInteger } from '../../random';
import { recallFields } from './answers';
import { describe, withMissing } from './naming';
import type { Field, QuestionType } from './question-type';
import type { Question, QuestionView } from './registry';
import { HIDDEN_LABEL } from './time-codes';
import { timedParts } from './timed-parts';

const timeFields = (question: QuestionView): Field[] =>
  timedParts(question).flatMap(({ first, total }) => [{ variable: first }, { variable: total }]);

function timeVariables(question: QuestionView) {
  return timedParts(question).flatMap(({ first, total, label }) =>
    Object.entries({ [first]: 'time to the first answer', [total]: 'time for all answers' }).map(
      ([name, what]) =>
        withMissing(describe(question, name, 'metric', `${label()} (${what}, ms)`.trim()), [HIDDEN_LABEL]),
    ),
  );
}

/** Adds the times of `latency: true` to any type. */
export function withLatency(type: QuestionType<Question>): QuestionType<Question> {
  return {
    ...type,
    variables: (question) => [...type.variables(question), ...timeVariables(question)],
    fields: (question) => [...type.fields(question), ...timeFields(question)],
    store(question, inputs, earlier) {
      const stored = type.store(question, inputs, earlier);
      for (const { variable } of timeFields(question)) {
        const input = inputs[variable];
        stored[variable] = typeof input === 'number' ? input : null;
      }
      return stored;
    },
    recall: (question, values) => ({
      ...type.recall(question, values),
      ...recallFields(timeFields(question), values),
    }),
    simulate(question, random) {
      const inputs = type.simulate(question, random);
      for (const { first, total } of timedParts(question))
        inputs[first] = inputs[total] = randomInteger(random, 900, 6000);
      return inputs;
    },
  };
}
