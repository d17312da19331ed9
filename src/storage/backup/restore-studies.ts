import { counters, countersOf, takeChanges, type Counters } from '../counters';
import { transaction } from '../database';
import { studies, type StudyRow } from '../studies';
import { versions, type VersionRow } from '../versions';

/**
 * The device that made a backup may have gone on to give out numbers that the backup does not know.
 * Another device that takes its place leaves this many free.
 */
const SKIPPED_CASE_NUMBERS = 1000;

/** Adds the versions that are missing, in their order, and gives them. */
export function restoreVersions(rows: VersionRow[]): Promise<VersionRow[]> {
  return transaction(async () => {
    const added: VersionRow[] = [];
    for (const row of rows.toSorted((a, b) => a.order - b.order)) {
      const { study, hash } = row;
      const known = await versions.get([study, hash]);
      if (known && known.files.length >= row.files.length) continue;
      await versions.put({ ...row, order: known?.order ?? (await versions.where({ study }).count()) + 1 });
      await takeChanges(study, 1);
      if (!known) added.push(row);
    }
    return added;
  });
}

/** A study that is here keeps its device number, and its current version unless the backup has gone on from that. */
export function restoreStudy(row: StudyRow, backedUp: VersionRow[], added: VersionRow[]): Promise<void> {
  const has = (list: VersionRow[], wanted: string) =>
    list.some(({ study, hash }) => study === row.study && hash === wanted);
  return transaction(async () => {
    const here = await studies.get(row.study);
    const isLater = here && has(added, row.current) && has(backedUp, here.current);
    const merged = here && { ...(isLater ? row : here), trashed: here.trashed && row.trashed };
    // A study that was imported afresh after a loss has the default number, not the one it had.
    await studies.put(merged ? { ...merged, device: here.device || row.device } : row);
  });
}

export function restoreCounters(
  { study, lastCase }: Counters,
  device: number | undefined,
  isOwn: boolean,
): Promise<void> {
  return transaction(async () => {
    const here = await countersOf(study);
    for (const [key, number] of Object.entries(lastCase)) {
      const skipped = !isOwn && Number(key) === device ? SKIPPED_CASE_NUMBERS : 0;
      here.lastCase[Number(key)] = Math.max(here.lastCase[Number(key)] ?? 0, number + skipped);
    }
    await counters.put(here);
  });
}
