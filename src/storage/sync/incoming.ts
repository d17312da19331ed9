import type { Batch } from '../../core/formats/batch/batch';
import type { Pool } from '../../core/formats/batch/pool';
import type { Return } from '../../core/formats/batch/return';
import type { Lineage } from '../../core/merge/lineage';
import { countersOf } from '../counters';
import { transaction } from '../database';
import { withStudyLock } from '../lock';
import { mergeCases, mergeContentWrites, mergeStubs, mergeWithdrawals } from '../merge-cases';
import { samples } from '../samples';
import { batchLog, type ReceivedBatch } from './batch-log';
import { devices } from './devices';
import { updateMembership } from './membership';

/** An interview's step waits for one such transaction at most. */
const STUBS_PER_STEP = 200;

export interface Taken {
  /** New ones, and later revisions. */
  cases: number;
  withdrawals: number;
}

/** What comes from the remote is not to go back up, so a device that had uploaded everything still has. */
function merging<Result>(study: string, isRemote: boolean, work: () => Promise<Result>): Promise<Result> {
  return withStudyLock(study, () =>
    transaction(async () => {
      const before = (await countersOf(study)).change;
      const result = await work();
      const after = (await countersOf(study)).change;
      if (isRemote)
        await updateMembership(study, (row) =>
          row.uploadedThrough === before ? { uploadedThrough: after } : {},
        );
      return result;
    }),
  );
}

/** All of a batch is stored, together with the entry on which its receipt rests, or none of it. */
export function storeBatch(
  batch: Batch,
  entry: Pick<ReceivedBatch, 'name' | 'path' | 'fileName' | 'contactMs'>,
): Promise<Taken> {
  const { study, header } = batch;
  const isRemote = entry.path !== undefined;
  const copiesOf = (lineage: Lineage) => ({ received: lineage, ...(isRemote && { uploaded: lineage }) });
  const uuids = [...batch.cases.map(({ record }) => record), ...batch.stubs].map(({ uuid }) => uuid);
  return merging(study, isRemote, async () => {
    const withdrawals = await mergeWithdrawals(study, batch.withdrawals, copiesOf({}));
    const taken = await mergeCases(
      study,
      batch.cases.map((whole) => ({ ...whole, copies: copiesOf(whole.record.lineage) })),
    );
    await mergeStubs(study, batch.stubs);
    await mergeContentWrites(study, batch.contents);
    await batchLog.put({ ...entry, study, direction: 'in', header, uuids });
    return { cases: taken.length, withdrawals };
  });
}

/** For what the whole team has, from a pool file or a return file. It gives the number of new withdrawals. */
export async function storePool({ study, stubs, withdrawals }: Pool): Promise<number> {
  for (let at = 0; at < stubs.length; at += STUBS_PER_STEP) {
    await merging(study, true, () => mergeStubs(study, stubs.slice(at, at + STUBS_PER_STEP)));
  }
  if (withdrawals.length === 0) return 0;
  return merging(study, true, () => mergeWithdrawals(study, withdrawals, { received: {}, uploaded: {} }));
}

export function storeDevices({ study, header }: Return): Promise<void> {
  return transaction(async () => {
    await devices.where({ study }).delete();
    await devices.bulkPut(header.devices.map((device) => ({ ...device, study })));
  });
}

/** The visits noted on this device stay. */
export function storeSample({ study, sample }: Return): Promise<void> {
  return transaction(async () => {
    const before = await samples.bulkGet(sample.map(({ serial }) => [study, serial]));
    await samples.where({ study }).delete();
    await samples.bulkPut(
      sample.map((entry, order) => ({ ...entry, study, order, visit: before[order]?.visit })),
    );
  });
}
