import type { View } from '../../core/study/question-types/question-type';

export interface QuestionProps<Question> {
  question: View<Question>;
  /** The id of the element that holds the question's text, to name an input that has no text of its own. */
  titleId: string;
}

/** The id of the input for a residual option: `AB01_03_r1` for the code -1. */
export const residualId = (variable: string, { code }: { code: number }) => `${variable}_r${-code}`;

/** The next respondent must not be offered what this one typed, and a keyboard must not change it. */
export const UNREMEMBERED = { autocomplete: 'off', autocorrect: 'off', spellcheck: false } as const;
