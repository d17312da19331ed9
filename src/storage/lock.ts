import { caseLockName } from '../core/interview/case-lock';
import { Refusal } from '../core/refusal';
import { cases } from './cases';

/**
 * Holds the study's lock, across tabs and workers, while `work` runs. Take it for anything that reads a study's cases,
 * decides and writes. It is not re-entrant, and cannot be taken inside a transaction.
 */
export async function withStudyLock<Result>(study: string, work: () => Promise<Result>): Promise<Result> {
  return await navigator.locks.request(`study ${study}`, work);
}

/** Refuses if one of these cases is on show in some window. */
export async function refuseIfShown(uuids: string[]): Promise<void> {
  const held = new Set((await navigator.locks.query()).held?.map(({ name }) => name));
  const shown = uuids.find((uuid) => held.has(caseLockName(uuid)));
  if (shown === undefined) return;
  const number = (await cases.get(shown))?.number;
  throw new Refusal(
    `${number ? `Case ${number}` : 'The case'} is open in another window. Close it there first.`,
  );
}
