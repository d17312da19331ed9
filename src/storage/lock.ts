/**
 * Holds the study's lock, across tabs and workers, while `work` runs. Take it for anything that reads a study's cases,
 * decides and writes. It is not re-entrant, and cannot be taken inside a transaction.
 */
export async function withStudyLock<Result>(study: string, work: () => Promise<Result>): Promise<Result> {
  return await navigator.locks.request(`study ${study}`, work);
}
