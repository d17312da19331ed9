import * as v from 'valibot';
import { pick } from '../../random';
import { flag, keys, oneOf } from '../shapes';
import { codesOf, isResidual, recallFields, typedText, unit } from './answers';
import { answerKeys, entries } from './common-keys';
import { describe, itemVariable, labelOf, withResiduals } from './naming';
import type { Changes, Field, Inputs, QuestionType, View } from './question-type';

export const UNTICKED = 1;
export const TICKED = 2;

const TICK_LABELS = [
  { code: UNTICKED, label: 'not ticked' },
  { code: TICKED, label: 'ticked' },
];

const schema = keys({ type: oneOf('checkbox'), ...answerKeys, options: entries({ input: flag(false) }) });

export type CheckboxQuestion = v.InferOutput<typeof schema>;

const fields = (question: View<CheckboxQuestion>): Field[] => [
  ...(question.residual.length > 0 ? [{ variable: question.id, codes: codesOf(question.residual) }] : []),
  ...question.options.flatMap((option) => {
    const variable = itemVariable(question, option);
    return [{ variable, codes: [UNTICKED, TICKED] }, ...(option.input ? [{ variable: `${variable}a` }] : [])];
  }),
];

/** Counts the options shown on other pages as well. */
function countTicks(id: string, values: Changes): number {
  const isOption = (name: string) => name.startsWith(`${id}_`) && /^\d+$/.test(name.slice(id.length + 1));
  return Object.keys(values).filter((name) => values[name] === TICKED && isOption(name)).length;
}

/** Any number of options. The question's own variable holds how many are ticked, or a residual code. */
export const checkbox: QuestionType<CheckboxQuestion> = {
  schema,
  fields,
  variables: (question) => [
    withResiduals(describe(question, question.id, 'metric', 'number of options ticked'), question),
    ...question.options.flatMap((option) => {
      const [name, label] = [itemVariable(question, option), labelOf(option)];
      const freeText = option.input ? [describe(question, `${name}a`, 'text', `${label} (free text)`)] : [];
      return [describe(question, name, 'dichotomous', label, TICK_LABELS), ...freeText];
    }),
  ],
  store(question, inputs, earlier) {
    const stored: Changes = {};
    for (const option of question.options) {
      const variable = itemVariable(question, option);
      stored[variable] = inputs[variable] === TICKED ? TICKED : UNTICKED;
      if (option.input) stored[`${variable}a`] = typedText(inputs[`${variable}a`]);
    }
    const residual = inputs[question.id];
    const declined = isResidual(question, residual) && countTicks(question.id, stored) === 0;
    return {
      [question.id]: declined ? residual : countTicks(question.id, { ...earlier, ...stored }),
      ...stored,
    };
  },
  recall: (question, values) => recallFields(fields(question), values),
  units: (question, stored) => [
    { variable: question.id, answered: true, lacking: stored[question.id] === 0 },
    ...question.options
      .filter((option) => option.input && stored[itemVariable(question, option)] === TICKED)
      .map((option) => `${itemVariable(question, option)}a`)
      .map((variable) => unit(variable, stored[variable] !== null, false)),
  ],
  simulate(question, random) {
    const sure = pick(random, question.options);
    const inputs: Inputs = {};
    for (const option of question.options.filter((other) => other === sure || random() < 0.25)) {
      inputs[itemVariable(question, option)] = TICKED;
      if (option.input) inputs[`${itemVariable(question, option)}a`] = 'Something else';
    }
    return inputs;
  },
};
