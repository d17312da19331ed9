import { writePool } from '../core/formats/batch/pool';
import { sharedStubs, sharingOf } from '../core/merge/sharing';
import { cases, countCases } from '../storage/cases';
import { transaction } from '../storage/database';
import { studyRow } from '../storage/studies';
import { batchLog, outbox, type OutboxRow } from '../storage/sync/batch-log';
import { markSent } from '../storage/sync/confirmations';
import { membershipOf, updateMembership, type Membership } from '../storage/sync/membership';
import { loadVersion } from '../storage/versions';
import { batchStem, pathFor } from './file-names';
import { followPolicy, nextContent, pack, replacedBy, teamPublicKey, type Packed } from './pack';
import type { Session } from './session';

/** A tablet with nothing to send says so this often, so that the office sees it and any gap in its batches. */
const SIGN_OF_LIFE_MS = 6 * 3_600_000;

function owesSignOfLife({ role, announced }: Membership, current: string): boolean {
  if (role === 'office') return false;
  return announced?.version !== current || Math.abs(Date.now() - announced.ms) > SIGN_OF_LIFE_MS;
}

/** Stores the bytes before the first attempt: encrypting again would give others. Nothing if a case was withdrawn meanwhile. */
async function freeze({ batch, bytes, entry }: Packed): Promise<OutboxRow | undefined> {
  const { study, withdrawals } = batch;
  const stem = batchStem(batch.header);
  const records = batch.cases.map(({ record }) => record);
  const stubs = [...sharedStubs(records, sharingOf(await loadVersion(study))), ...batch.stubs];
  const path = await pathFor('batches', stem, bytes);
  const files = [{ path, bytes }];
  if (stubs.length + withdrawals.length > 0) {
    const pool = await writePool(
      { study, stubs, withdrawals },
      await teamPublicKey(await membershipOf(study)),
    );
    // It goes first, so that an office that rewrites the batch finds it too.
    files.unshift({ path: await pathFor('pool', stem, pool), bytes: pool });
  }
  return transaction(async () => {
    if ((await cases.bulkGet(entry.uuids)).some((row) => !row?.record)) return undefined;
    const frozen = { study, name: entry.name, uuid: entry.uuids, files };
    await outbox.put(frozen);
    await batchLog.put({ ...entry, path });
    return frozen;
  });
}

async function upload({ study, link }: Session, frozen: OutboxRow, wasAttempted: boolean): Promise<number> {
  for (const { path, bytes } of frozen.files) await link.upload(path, bytes, wasAttempted);
  return transaction(async () => {
    const entry = await batchLog.get([study, frozen.name]);
    if (entry?.direction !== 'out') {
      await outbox.delete([study, frozen.name]);
      return 0;
    }
    await markSent(entry, 'uploaded');
    await updateMembership(study, ({ uploadedThrough }) => ({
      uploadedThrough:
        uploadedThrough >= entry.from ? Math.max(uploadedThrough, entry.through) : uploadedThrough,
      announced: { version: entry.header.current, ms: Date.now() },
    }));
    return entry.revisions.filter(({ lineage }) => Object.keys(lineage).length > 0).length;
  });
}

async function waitingCount(study: string): Promise<number> {
  const counts = (['none', 'backup', 'handed'] as const).map((copy) => countCases(study, 'real', copy));
  return (await Promise.all(counts)).reduce((sum, count) => sum + count);
}

/** Uploads what the remote lacks, one batch at a time, beginning with one that was cut off. It gives the number of cases. */
export async function push(session: Session): Promise<number> {
  const { study, report } = session;
  const total = await waitingCount(study);
  let done = 0;
  const send = async (frozen: OutboxRow, wasAttempted: boolean) => {
    report({ step: 'sending', done, total: Math.max(done, total) });
    done += await upload(session, frozen, wasAttempted);
  };
  for (const frozen of await outbox.where({ study }).toArray()) await send(frozen, true);
  for (let isDone = false; !isDone;) {
    const membership = await followPolicy(study);
    const content = await nextContent(study, 'upload', membership.uploadedThrough);
    isDone = content.isLast;
    if (content.isEmpty && !(isDone && owesSignOfLife(membership, content.current))) {
      await updateMembership(study, { uploadedThrough: content.through });
      continue;
    }
    const replaced = isDone ? await replacedBy(study, 'upload') : [];
    const frozen = await freeze(await pack(study, (await studyRow(study)).device, content, replaced));
    if (frozen) await send(frozen, false);
    else isDone = false;
  }
  return done;
}
