import { revisionCount, type Lineage } from './lineage';
import { isSame, mergeSides } from './sides';

/** What `dbSet()` left under one key of the content database, where null is a deletion. */
export interface ContentRevision {
  key: string;
  row: string[] | null;
  lineage: Lineage;
}

const byPrecedence = (a: ContentRevision, b: ContentRevision) =>
  Number(a.row === null) - Number(b.row === null) || revisionCount(b.lineage) - revisionCount(a.lineage);

/** As for cases: the first side is the one that scripts read, and `held` itself comes back if nothing changes. */
export function mergeContent(held: readonly ContentRevision[], incoming: ContentRevision) {
  return mergeSides(held, incoming, byPrecedence);
}

/** Two devices that wrote the same row have nothing to settle. */
export const disagree = (sides: readonly ContentRevision[]) =>
  sides.some(({ row }) => !isSame(row, sides[0]?.row));
