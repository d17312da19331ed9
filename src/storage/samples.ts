import type { SampleEntry } from '../core/field/sample-list';
import { table } from './database';

/** What came of a visit that did not lead to a case. */
export type Visit = 'absent' | 'appointment' | 'ineligible';

export interface SampleRow extends SampleEntry {
  study: string;
  /** Its place in the list. */
  order: number;
  visit?: Visit;
}

export const samples = table<SampleRow>('samples');
