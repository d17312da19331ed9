import { isVoid, type Case } from '../../core/interview/case';
import { includes } from '../../core/merge/lineage';
import { readCase } from '../../core/merge/read-case';
import { resumes } from '../case-parts';
import { cases, writeCases, type CaseRow } from '../cases';
import type { CaseConflict, ContentConflict } from '../conflicts';
import { contentWrites, putContentWrites, type ContentWriteRow } from '../content-writes';
import { transaction } from '../database';
import { mergeCases, mergeContentWrites, mergeStubs, mergeWithdrawals } from '../merge-cases';
import type { BackedUpCase } from './entries';

/** A case that was removed after its upload stays removed, unless the backup has more of it. */
function wasRemoved(row: CaseRow, backedUp?: Case): boolean {
  return (
    row.kind === 'stub' && row.copy === 'uploaded' && includes(row.record.lineage, backedUp?.lineage ?? {})
  );
}

/** Merges cases by their lineage, and gives how many were news. Hold the study's lock. */
export function restoreCases(study: string, entries: BackedUpCase[]): Promise<number> {
  const withRecord = entries.flatMap((entry) =>
    entry.record ? [{ ...entry, record: readCase(entry.record) }] : [],
  );
  const wholes = withRecord.filter(({ kind }) => kind !== 'stub');
  // A case that changed while the backup was made is in it twice, the later revision last.
  const latest = new Map(wholes.map((entry) => [entry.uuid, entry]));

  return transaction(async () => {
    const before = await cases.bulkGet([...latest.keys()]);
    const removed = new Set(
      before.flatMap((row) => (row && wasRemoved(row, latest.get(row.uuid)?.record) ? row.uuid : [])),
    );
    const known = new Set(
      before.flatMap((row) => (row?.kind === 'full' || row?.kind === 'trashed' ? row.uuid : [])),
    );
    const incoming = [...latest.values()]
      .filter(({ uuid }) => !removed.has(uuid))
      .map(({ record, audit, attachments, copies }) => ({
        record,
        audit,
        attachments,
        copies: { ...copies, backup: record.lineage },
      }));
    const taken = (await mergeCases(study, incoming)).flatMap((uuid) => latest.get(uuid) ?? []);
    await resumes.bulkPut(taken.flatMap(({ resume, uuid }) => (resume ? { ...resume, study, uuid } : [])));
    const trashed = taken.filter(({ kind, uuid }) => kind === 'trashed' && !known.has(uuid));
    if (trashed.length > 0)
      await writeCases(
        study,
        trashed.map(({ record }) => ({ kind: 'trashed', record })),
        'as-is',
      );
    await mergeStubs(
      study,
      withRecord.flatMap(({ kind, record }) => (kind === 'stub' ? record : [])),
    );
    await mergeWithdrawals(
      study,
      entries.filter(({ kind }) => kind === 'withdrawn'),
      { backup: {} },
    );
    return taken.filter(({ record }) => !isVoid(record)).length;
  });
}

export function restoreContentWrites(study: string, rows: ContentWriteRow[]): Promise<void> {
  return transaction(async () => {
    await mergeContentWrites(
      study,
      rows.filter(({ scratch }) => !scratch),
    );
    const scratch = rows.filter((row) => row.scratch);
    const here = await contentWrites.bulkGet(scratch.map(({ key }) => [study, 1, key]));
    await putContentWrites(
      study,
      scratch.filter((_, at) => !here[at]),
    );
  });
}

export async function restoreConflicts(
  study: string,
  rows: (CaseConflict | ContentConflict)[],
): Promise<void> {
  for (const row of rows) {
    if ('key' in row) await mergeContentWrites(study, row.rivals);
    else
      await mergeCases(
        study,
        row.rivals.map((rival) => ({ ...rival, record: readCase(rival.record) })),
      );
  }
}
