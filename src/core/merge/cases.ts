import { isOpen, type Case } from '../interview/case';
import { revisionCount } from './lineage';
import { mergeSides } from './sides';

export const WITHDRAWN = 'withdrawn';

/**
 * All that is known of one UUID: nothing, one revision, or the sides of a conflict. The first side leads: it stands
 * for the case in datasets and counts until the conflict is settled.
 */
export type CaseState = readonly Case[] | typeof WITHDRAWN;

const answerCount = ({ asked }: Case) => Object.values(asked).filter(Boolean).length;

function byProgress(a: Case, b: Case): number {
  return (
    Number(b.finished) - Number(a.finished) ||
    Number(isOpen(a)) - Number(isOpen(b)) ||
    answerCount(b) - answerCount(a) ||
    revisionCount(b.lineage) - revisionCount(a.lineage)
  );
}

/**
 * A descendant replaces its ancestors, anything else is a conflict that keeps both sides, and a withdrawal beats
 * everything. Order and repetition make no difference. It returns `held` itself if nothing changes.
 */
export function mergeCase(held: CaseState, incoming: Case | typeof WITHDRAWN): CaseState {
  return held === WITHDRAWN || incoming === WITHDRAWN ? WITHDRAWN : mergeSides(held, incoming, byProgress);
}
