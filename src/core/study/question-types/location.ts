import type * as v from 'valibot';
import { randomInteger } from '../../random';
import { keys, oneOf } from '../shapes';
import { NOT_ANSWERED } from '../variable';
import { codesOf, recallFields, unit } from './answers';
import { answerKeys } from './common-keys';
import { fixVariables, OUTCOMES } from './location-codes';
import { describe, withOpenCodes } from './naming';
import type { Changes, Field, QuestionType, View } from './question-type';

const schema = keys({ type: oneOf('location'), ...answerKeys });

export type LocationQuestion = v.InferOutput<typeof schema>;

const OUTCOME_LABELS = [
  { code: OUTCOMES.recorded, label: 'recorded' },
  { code: OUTCOMES.denied, label: 'no permission' },
  { code: OUTCOMES.unavailable, label: 'no fix' },
];

const fields = (question: View<LocationQuestion>): Field[] => [
  { variable: question.id, codes: codesOf([...OUTCOME_LABELS, ...question.residual]) },
  ...Object.values(fixVariables(question)).map((variable) => ({ variable })),
];

/** Where the device is, in WGS 84. */
export const location: QuestionType<LocationQuestion> = {
  schema,
  fields,
  variables(question) {
    const { latitude, longitude, accuracy } = fixVariables(question);
    return [
      withOpenCodes(describe(question, question.id, 'nominal', '', OUTCOME_LABELS), question),
      describe(question, latitude, 'metric', 'latitude (degrees)'),
      describe(question, longitude, 'metric', 'longitude (degrees)'),
      describe(question, accuracy, 'metric', 'accuracy (m)'),
    ];
  },
  store(question, inputs) {
    const stored: Changes = { [question.id]: inputs[question.id] ?? NOT_ANSWERED };
    for (const variable of Object.values(fixVariables(question))) {
      const input = inputs[variable];
      stored[variable] = typeof input === 'number' ? input : null;
    }
    return stored;
  },
  recall: (question, values) => recallFields(fields(question), values),
  units: (question, stored) => [unit(question.id, stored[question.id] !== NOT_ANSWERED)],
  simulate(question, random) {
    const { latitude, longitude, accuracy } = fixVariables(question);
    return {
      [question.id]: OUTCOMES.recorded,
      [latitude]: randomInteger(random, 5_190_000, 5_200_000) / 1e5,
      [longitude]: randomInteger(random, 755_000, 770_000) / 1e5,
      [accuracy]: randomInteger(random, 4, 40),
    };
  },
};
