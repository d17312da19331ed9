import type { Selection } from '../dataset/selection';
import type { Scale, ValueLabel } from '../study/variable';
import type { Display } from './presentation/display';
import type { TableRequest } from './request';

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

export const NO_AMENDMENTS: Amendments = { edits: [], indices: [] };

export const SAVED_FORMAT = 1;

interface Saved {
  format: number;
  /** The id of a study or of a data file. */
  studyId: string;
}

export type SavedAmendments = Saved & Amendments;

export interface FigureBlock {
  id: string;
  type: 'figure';
  /** Empty to take the title from the labels. */
  title: string;
  request: TableRequest;
  display: Display;
  /** Narrows the report's cases for this block. */
  filter: string;
}

export interface ProseBlock {
  id: string;
  type: 'heading' | 'text';
  text: string;
}

export type Block = FigureBlock | ProseBlock;

/** Holds no results: they are computed from the cases whenever the report is shown. */
export interface SavedReport extends Saved {
  id: string;
  title: string;
  selection: Selection;
  blocks: Block[];
  changedMs: number;
}
