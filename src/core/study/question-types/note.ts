import * as v from 'valibot';
import { keys, oneOf, text } from '../shapes';
import { baseKeys } from './common-keys';
import type { QuestionType } from './question-type';
import { unanswerable } from './unanswerable';

const schema = keys({
  type: oneOf('note'),
  ...baseKeys,
  text,
  style: v.optional(oneOf('plain', 'info', 'warning', 'error', 'success'), 'plain'),
});

export type NoteQuestion = v.InferOutput<typeof schema>;

/** A text to read. */
export const note: QuestionType<NoteQuestion> = { ...unanswerable, schema, variables: () => [] };
