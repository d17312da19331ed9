import * as v from 'valibot';
import { QUESTION_TYPES } from '../../../src/core/study/question-types/registry';
import { localize, wordingIn } from '../../../src/core/study/text';

/** A question as it stands in a study file, read and put into English. */
export function viewOf(question, id = 'AB01') {
  const parsed = v.parse(QUESTION_TYPES[question.type].schema, question);
  return { ...localize(parsed, (text) => wordingIn(text, ['eng'])), id, locale: 'en' };
}
