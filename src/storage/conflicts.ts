import type { WholeCase } from '../core/formats/batch/batch';
import type { ContentRevision } from '../core/merge/contents';
import { table } from './database';

/** The sides of a case beside the one in `cases`. Its id is its UUID. */
export interface CaseConflict {
  id: string;
  study: string;
  uuid: string;
  rivals: WholeCase[];
}

/** The sides of an entry beside the one in `contentWrites`. They may all hold the same row. */
export interface ContentConflict {
  id: string;
  study: string;
  key: string;
  rivals: ContentRevision[];
}

export const conflicts = table<CaseConflict | ContentConflict>('conflicts');
export const caseConflicts = table<CaseConflict>('conflicts');
export const contentConflicts = table<ContentConflict>('conflicts');

/** No UUID and no study id has a space. */
export const contentConflictId = (study: string, key: string) => `${study} ${key}`;
