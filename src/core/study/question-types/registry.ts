import type * as v from 'valibot';
import { checkbox } from './checkbox';
import { internal } from './internal';
import { note } from './note';
import { number } from './number';
import type { QuestionType, View } from './question-type';
import { random } from './random';
import { scale } from './scale';
import { select } from './select';
import { text } from './text';

export const QUESTION_TYPES = {
  select,
  dropdown: select,
  checkbox,
  scale,
  text,
  number,
  internal,
  random,
  note,
};

export type TypeName = keyof typeof QUESTION_TYPES;
export type Question = v.InferOutput<(typeof QUESTION_TYPES)[TypeName]['schema']>;
export type QuestionView = View<Question>;

export function typeOf({ type }: { type: TypeName }): QuestionType<Question> {
  // Sound as long as a descriptor is handed only the question that it was looked up for.
  return QUESTION_TYPES[type] as QuestionType<Question>;
}

/** Internal variables and generators show nothing. */
export const isVisible = ({ type }: { type: TypeName }) => type !== 'internal' && type !== 'random';
