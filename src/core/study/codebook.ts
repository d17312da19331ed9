import { localeOf } from './language';
import { typeOf, type Question, type QuestionView } from './question-types/registry';
import type { Study } from './schema';
import { localize, wordingIn } from './text';
import type { Variable } from './variable';

/** A whole question, with every item and option, in the study's first language unless another is given. */
export function fullView(
  study: Study,
  id: string,
  question: Question,
  language = study.languages[0] ?? 'eng',
): QuestionView {
  const languages = [language, ...study.languages];
  return { ...localize(question, (text) => wordingIn(text, languages)), id, locale: localeOf(language) };
}

const codebooks = new WeakMap<Study, Map<string, ReadonlyMap<string, Variable>>>();

/** The variables of the study's questions, by name, in the order of the study file. */
export function codebookOf(
  study: Study,
  language = study.languages[0] ?? 'eng',
): ReadonlyMap<string, Variable> {
  const byLanguage = codebooks.get(study) ?? new Map<string, ReadonlyMap<string, Variable>>();
  codebooks.set(study, byLanguage);
  const codebook =
    byLanguage.get(language) ??
    new Map(
      Object.entries(study.questions)
        .flatMap(([id, question]) => typeOf(question).variables(fullView(study, id, question, language)))
        .map((variable) => [variable.name, variable]),
    );
  byLanguage.set(language, codebook);
  return codebook;
}
