import { readBatch } from '../core/formats/batch/batch';
import type { Container } from '../core/formats/batch/container';
import { readPool } from '../core/formats/batch/pool';
import { Refusal } from '../core/refusal';
import { batchLog, loggedNames, refusedFiles } from '../storage/sync/batch-log';
import { storePool, type Taken } from '../storage/sync/incoming';
import type { Folder } from './file-names';
import type { StoredFile } from './link';
import { openStored, refuseForeign, type Session } from './session';
import { takeBatch } from './take-batch';

/** Downloads run ahead of merging by so many files, which bounds the memory. */
const FILES_AHEAD = 4;

async function unseenFiles({ study, link, membership }: Session, folder: Folder): Promise<StoredFile[]> {
  const [files, logged, refused] = await Promise.all([
    link.list(folder),
    loggedNames(study),
    refusedFiles(study).toArray(),
  ]);
  const sizes = new Map(files.map(({ path, bytes }) => [path, bytes]));
  const outdated = refused.filter(
    ({ name, bytes }) => name.startsWith(`${folder}/`) && (!sizes.has(name) || sizes.get(name) !== bytes),
  );
  await batchLog.bulkDelete(outdated.map(({ name }) => [study, name]));
  for (const { name } of outdated) logged.delete(name);
  return files.filter(({ path, stem }) => !logged.has(path) && !stem.includes(`-${membership.sender}-`));
}

/** Gives `take` each file of others that is new here. A bad one is logged by name, and the rest go on. */
async function takeUnseen(
  session: Session,
  folder: Folder,
  take: (container: Container, file: StoredFile) => Promise<void>,
) {
  const { study, link, membership, report } = session;
  const files = await unseenFiles(session, folder);
  const download = (file: StoredFile) => {
    const bytes = link.download(file);
    bytes.catch(() => undefined); // Its turn to be awaited comes later.
    return bytes;
  };
  const ahead = files.slice(0, FILES_AHEAD).map(download);
  for (const [done, file] of files.entries()) {
    report({ step: 'fetching', done, total: files.length });
    try {
      const bytes = await ahead.shift();
      if (bytes) await take(await openStored(bytes, membership), file);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      await batchLog.put({
        study,
        name: file.path,
        direction: 'refused',
        reason: error.message,
        bytes: file.bytes,
      });
    }
    ahead.push(...files.slice(done + FILES_AHEAD, done + FILES_AHEAD + 1).map(download));
  }
}

export async function pullBatches(session: Session): Promise<Taken> {
  const total = { cases: 0, withdrawals: 0 };
  await takeUnseen(session, 'batches', async (container, { path, modifiedMs }) => {
    const batch = readBatch(container);
    refuseForeign(batch, session.study);
    const taken = await takeBatch(batch, { name: path, path, contactMs: modifiedMs ?? Date.now() });
    total.cases += taken.cases;
    total.withdrawals += taken.withdrawals;
  });
  return total;
}

export async function pullPools(session: Session): Promise<Taken> {
  const total = { cases: 0, withdrawals: 0 };
  await takeUnseen(session, 'pool', async (container, { path }) => {
    const pool = readPool(container);
    refuseForeign(pool, session.study);
    total.withdrawals += await storePool(pool);
    await batchLog.put({ study: session.study, name: path, direction: 'seen' });
  });
  return total;
}
