import { backupEntries, verifyBackup } from '../../core/formats/backup/read-backup';
import { readRescue } from '../../core/formats/backup/read-rescue';
import { writeBackup } from '../../core/formats/backup/write-backup';
import { backupEntriesOfDevice, type Revision } from '../../storage/backup/entries';
import { restoreBackup, type Restored } from '../../storage/backup/restore';
import { cases, markCopied } from '../../storage/cases';
import { deviceSetting, installationId } from '../../storage/settings';
import { restoreAnswers } from '../interview/restore-answers';

const CASES_PER_STEP = 500;

const lastBackup = deviceSetting<number>('lastBackupMs');
export const lastBackupMs = lastBackup.get;

/** It is told the share that is done, and cancels by saying no. */
type GoOn = (share: number) => boolean | Promise<boolean>;

class Cancelled extends Error {}

const unlessCancelled = (error: unknown) => (error instanceof Cancelled ? undefined : Promise.reject(error));

/** The revisions with no other copy in the file that was made last. */
let uncopied: Revision[] = [];

/** It gives nothing if it was cancelled. Call `markSaved` once the file has left the app. */
export async function makeBackup(form: 'text' | 'compact', goOn: GoOn): Promise<Blob | undefined> {
  const total = await cases.count();
  let done = 0;
  uncopied = [];
  const entries = backupEntriesOfDevice(async ({ uuid, record, copy }) => {
    if (record && copy === 'none') uncopied.push({ uuid, lineage: record.lineage });
    if (done++ % CASES_PER_STEP === 0 && !(await goOn(done / total))) throw new Cancelled();
  });
  // A full disk is the very time for a backup, so nothing here may depend on a write.
  const installation = await installationId().catch(() => '');
  return writeBackup({ madeMs: Date.now(), installation }, entries, form).catch(unlessCancelled);
}

export async function markSaved(): Promise<void> {
  while (uncopied.length > 0) await markCopied('backup', uncopied.splice(0, CASES_PER_STEP));
  await lastBackup.set(Date.now());
}

export type RestoreOutcome = ({ kind: 'backup' } & Restored) | { kind: 'answers'; number: number };

/** Takes a backup in either form, or a file of saved answers. What is restored before a cancel stays. */
export async function restore(file: Blob, goOn: GoOn): Promise<RestoreOutcome | undefined> {
  const rescue = await readRescue(file);
  if (rescue) {
    await restoreAnswers(rescue);
    return { kind: 'answers', number: rescue.interview.record.number };
  }
  const header = await verifyBackup(file);
  let share = 0;
  async function* entries() {
    let count = 0;
    for await (const entry of backupEntries(file, (read) => (share = read))) {
      if (count++ % CASES_PER_STEP === 0 && !(await goOn(share))) throw new Cancelled();
      yield entry;
    }
  }
  return restoreBackup(header, entries()).then(
    (restored) => ({ kind: 'backup' as const, ...restored }),
    unlessCancelled,
  );
}
