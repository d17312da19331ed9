import type * as v from 'valibot';
import { assignment } from './assignment';
import { checkbox } from './checkbox';
import { date, time } from './date-time';
import { internal } from './internal';
import { withLatency } from './latency';
import { location } from './location';
import { matrix } from './matrix';
import { mentions } from './mentions';
import { note } from './note';
import { number } from './number';
import { photo } from './photo';
import { polarity } from './polarity';
import type { QuestionType, View } from './question-type';
import { random } from './random';
import { ranking } from './ranking';
import { scale } from './scale';
import { select } from './select';
import { sequence } from './sequence';
import { slider } from './slider';
import { suggest } from './suggest';
import { text } from './text';

export const QUESTION_TYPES = {
  select,
  dropdown: select,
  checkbox,
  suggest,
  scale,
  polarity,
  slider,
  matrix,
  ranking,
  text,
  number,
  mentions,
  date,
  time,
  location,
  photo,
  sequence,
  assignment,
  internal,
  random,
  note,
};

export type TypeName = keyof typeof QUESTION_TYPES;
export type Question = v.InferOutput<(typeof QUESTION_TYPES)[TypeName]['schema']>;
export type QuestionView = View<Question>;

// Sound as long as a descriptor is handed only the question that it was looked up for.
const TIMED_TYPES = Object.fromEntries(
  Object.entries(QUESTION_TYPES).map(([name, type]) => [name, withLatency(type as QuestionType<Question>)]),
) as Record<TypeName, QuestionType<Question>>;

export function typeOf({ type }: { type: TypeName }): QuestionType<Question> {
  return TIMED_TYPES[type];
}

/** Internal variables and generators show nothing. */
export const isVisible = ({ type }: { type: TypeName }) => type !== 'internal' && type !== 'random';
