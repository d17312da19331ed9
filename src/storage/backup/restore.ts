import type { BackupEntry, BackupHeader } from '../../core/formats/backup/write-backup';
import { isVoid } from '../../core/interview/case';
import { own } from '../../core/own';
import { Refusal } from '../../core/refusal';
import { isMap } from '../../core/study/shapes';
import type { CaseConflict } from '../conflicts';
import type { ContentWriteRow } from '../content-writes';
import type { Counters } from '../counters';
import { table, transaction, type TableName } from '../database';
import { withStudyLock } from '../lock';
import { prepareFiles, type FileRow } from '../media-files';
import { installationId, renewWriter } from '../settings';
import type { StudyRow } from '../studies';
import type { VersionRow } from '../versions';
import { PLAIN_TABLES, type BackedUpCase } from './entries';
import { restoreCases, restoreConflicts, restoreContentWrites } from './restore-cases';
import { restoreCounters, restoreStudy, restoreVersions } from './restore-studies';

const ROWS_PER_TRANSACTION = 200;

type Row = Record<string, unknown>;

/** Neighbouring rows of one table and one study. */
async function* runsOf(entries: AsyncIterable<BackupEntry>) {
  let run: { name: string; study: string; rows: Row[] } | undefined;
  for await (const { table: name, row } of entries) {
    if (!isMap(row)) throw new Refusal(`The backup is damaged: an entry of "${name}" is not a row.`);
    const study = typeof row.study === 'string' ? row.study : '';
    if (run && (run.name !== name || run.study !== study || run.rows.length >= ROWS_PER_TRANSACTION)) {
      yield run;
      run = undefined;
    }
    (run ??= { name, study, rows: [] }).rows.push(row);
  }
  if (run) yield run;
}

function addMissing(name: TableName, rows: Row[]): Promise<unknown> {
  const { keyPath = '' } = table(name).schema.primKey;
  const keys = rows.map((row) => (Array.isArray(keyPath) ? keyPath.map((part) => row[part]) : row[keyPath]));
  return transaction(async () => {
    const here = await table(name).bulkGet(keys as string[]);
    return table(name).bulkAdd(rows.filter((_, at) => !here[at]));
  });
}

export interface Restored {
  studies: number;
  /** The cases in the backup, and how many of them were new here or newer than what was here. */
  cases: number;
  taken: number;
}

/** Merges a backup into what is stored. It deletes nothing but withdrawn cases, so one that is cut off is simply run again. */
export async function restoreBackup(
  header: BackupHeader,
  entries: AsyncIterable<BackupEntry>,
): Promise<Restored> {
  const isOwn = header.installation === (await installationId());
  await renewWriter();
  const backedUp: VersionRow[] = [];
  const devices = new Map<string, number>();
  const seen = new Set<string>();
  let added: VersionRow[] | undefined;
  let taken = 0;

  const restorers: Record<string, (study: string, rows: never[]) => Promise<unknown>> = {
    files: async (_, rows: FileRow[]) => (await prepareFiles(rows))(),
    versions: async (_, rows: VersionRow[]) => backedUp.push(...rows),
    async studies(study, rows: StudyRow[]) {
      added ??= await restoreVersions(backedUp);
      for (const row of rows) {
        devices.set(study, row.device);
        await restoreStudy(row, backedUp, added);
      }
    },
    async counters(study, rows: Counters[]) {
      for (const row of rows) await restoreCounters(row, devices.get(study), isOwn);
    },
    async cases(study, rows: BackedUpCase[]) {
      for (const { uuid, kind, record } of rows)
        if (kind !== 'stub' && record && !isVoid(record)) seen.add(uuid);
      taken += await restoreCases(study, rows);
    },
    contentWrites: (study, rows: ContentWriteRow[]) => restoreContentWrites(study, rows),
    conflicts: (study, rows: CaseConflict[]) => restoreConflicts(study, rows),
  };

  for await (const { name, study, rows } of runsOf(entries)) {
    const plain = PLAIN_TABLES.find((known) => known === name);
    const restore = own(restorers, name);
    if (plain) await addMissing(plain, rows);
    else if (restore) await withStudyLock(study, () => restore(study, rows as never[]));
    else throw new Refusal(`The backup has a table "${name}", which this app does not restore.`);
  }
  return { studies: devices.size, cases: seen.size, taken };
}
