import type { Scale, ValueLabel } from '../study/variable';

/** What the user changed in one variable's codebook entry. */
export interface VariableEdit {
  name: string;
  label?: string;
  scale?: Scale;
  /** Replace the labels of these codes; other codes keep theirs. */
  valueLabels?: ValueLabel[];
  /** Missing in addition to the codes that the source defines. */
  missingCodes?: number[];
}

/** The mean of several items, as a variable. */
export interface IndexDefinition {
  name: string;
  label: string;
  items: string[];
  reverse: string[];
  /** A case with fewer valid answers has no score. */
  minItems: number;
}

export interface Amendments {
  edits: VariableEdit[];
  indices: IndexDefinition[];
}

export interface SavedAmendments extends Amendments {
  format: 1;
  studyId: string;
}

export interface SavedReport {
  format: 1;
  id: string;
  studyId: string;
  title: string;
}
