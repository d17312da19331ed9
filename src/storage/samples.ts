import type { Values } from '../core/study/variable';
import { table } from './database';

/** What came of a visit that did not lead to a case. */
export const VISITS = ['absent', 'appointment', 'ineligible'] as const;
export type Visit = (typeof VISITS)[number];

/** One respondent of a sample list. */
export interface SampleRow {
  study: string;
  serial: string;
  /** Its place in the list. */
  order: number;
  /** Copied into the case. */
  preload: Values;
  /** The other cells, such as a name or an address, by heading. They enter no case. */
  details: [heading: string, text: string][];
  visit?: Visit;
}

export const samples = table<SampleRow>('samples');
