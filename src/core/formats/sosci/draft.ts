// The study as it will be written. Its keys are those of docs/study-file.md, and undefined ones are left out.

export interface EntryDraft {
  code: number;
  text?: string;
  [key: string]: unknown;
}

export interface QuestionDraft {
  type: string;
  text?: string;
  items?: EntryDraft[];
  options?: EntryDraft[];
  [key: string]: unknown;
}

export type ContentDraft = { question: string; items?: number[] } | { html: string } | { php: string };

export interface PageDraft {
  id?: string;
  comment?: string;
  content: ContentDraft[];
  after?: string;
  screenOut?: { if: string; message?: string }[];
}

export interface QuestionnaireDraft {
  id: string;
  title?: string;
  goodbye?: string;
  pages: PageDraft[];
}

export interface StudyDraft {
  canvass: number;
  id: string;
  title: string;
  description?: string;
  languages: string[];
  layout?: string;
  css?: string;
  colors?: string[];
  functions?: string;
  urns?: Record<string, string[][]>;
  questions: Record<string, QuestionDraft>;
  questionnaires: QuestionnaireDraft[];
}

/** Names that a study file keeps for itself. */
export const isReserved = (name: string) =>
  ['__proto__', 'prototype', 'constructor', 'wording'].includes(name);
