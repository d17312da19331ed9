import type { WholeCase } from '../../core/formats/batch/batch';
import type { BackupEntry } from '../../core/formats/backup/write-backup';
import { attachments, audits, resumes, type ResumeRow } from '../case-parts';
import { cases, casesChangedSince, type CaseRow, type Lineage } from '../cases';
import { database, table, type TableName } from '../database';
import { studies } from '../studies';

/** Rows that a restore adds where the device has none under their key. */
export const PLAIN_TABLES = [
  'samples',
  'devices',
  'dataFiles',
  'reports',
  'codebooks',
  'drafts',
] as const satisfies TableName[];

/** A case's entry has all that belongs to its revision. */
export type BackedUpCase = Pick<CaseRow, 'study' | 'uuid' | 'number' | 'kind' | 'record' | 'copies'> &
  Omit<WholeCase, 'record'> & { resume?: ResumeRow };

export interface Revision {
  uuid: string;
  lineage: Lineage;
}

const CASES_PER_READ = 100;
const ROWS_PER_READ = { files: 20, dataFiles: 1, drafts: 1, other: 1000 };

async function* rowsOf(name: TableName): AsyncGenerator<BackupEntry> {
  const keys = await table(name).toCollection().primaryKeys();
  const step = (ROWS_PER_READ as Partial<Record<TableName, number>>)[name] ?? ROWS_PER_READ.other;
  for (let at = 0; at < keys.length; at += step) {
    for (const row of await table(name).bulkGet(keys.slice(at, at + step)))
      if (row) yield { table: name, row };
  }
}

function wholeCasesSince(study: string, change: number) {
  return database.transaction('r', [cases, resumes, audits, attachments], async () => {
    const rows = await casesChangedSince(study, change, CASES_PER_READ);
    const uuids = rows.map(({ uuid }) => uuid);
    const [states, trails, files] = await Promise.all([
      resumes.bulkGet(uuids),
      audits.bulkGet(uuids),
      attachments.where('uuid').anyOf(uuids).toArray(),
    ]);
    return rows.map((row, at) => {
      const { uuid, number, kind, record, copies } = row;
      const own = files
        .filter((file) => file.uuid === uuid)
        .map(({ name, type, bytes }) => ({ name, type, bytes }));
      const parts = { audit: trails[at]?.entries ?? [], attachments: own, resume: states[at] };
      return { row, whole: { study, uuid, number, kind, record, copies, ...parts } satisfies BackedUpCase };
    });
  });
}

/**
 * All that a backup holds, in the order in which it is restored. Tables with credentials and caches are not among them.
 *
 * It takes no lock, so an interview can go on meanwhile: a case that changes comes again, in its later revision.
 * `oncase` is told each case as it is taken.
 */
export async function* backupEntriesOfDevice(
  oncase: (row: CaseRow) => Promise<void>,
): AsyncGenerator<BackupEntry> {
  for (const name of ['files', ...PLAIN_TABLES, 'versions', 'studies', 'counters'] as const)
    yield* rowsOf(name);
  for (const study of (await studies.toCollection().primaryKeys()) as string[]) {
    for (let change = 0, more = true; more;) {
      const run = await wholeCasesSince(study, change);
      for (const { row, whole } of run) {
        if (row.kind !== 'erased') yield { table: 'cases', row: whole };
        await oncase(row);
        change = row.change;
      }
      more = run.length === CASES_PER_READ;
    }
  }
  yield* rowsOf('contentWrites');
  yield* rowsOf('conflicts');
}
