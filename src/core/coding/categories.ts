import { codebookOf } from '../study/codebook';
import type { Study } from '../study/schema';
import type { Value, Variable } from '../study/variable';

/** The variables that coders fill in. A checkbox question's count of ticks is not one of them. */
export function codedVariables(study: Study): Variable[] {
  return [...codebookOf(study).values()].filter(({ name, question = '' }) => {
    const type = study.questions[question]?.type;
    return type !== 'internal' && type !== 'random' && !(type === 'checkbox' && name === question);
  });
}

/** Coders are not expected to agree on the wording of a comment. */
export const isCategory = ({ scale }: Variable) => scale !== 'text' && scale !== 'time';

export function codeLabel({ valueLabels }: Variable, code: Value | undefined): string {
  return valueLabels.find((value) => value.code === code)?.label ?? String(code ?? '');
}
