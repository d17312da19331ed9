import type { Batch } from '../core/formats/batch/batch';
import { storeVersion } from '../storage/store-version';
import { storeBatch, type Taken } from '../storage/sync/incoming';
import { versions } from '../storage/versions';

export interface TakenBatch extends Taken {
  /** Whether a version had to be stored without its media. */
  lacksMedia: boolean;
}

/** Stores a batch, after any of its versions that this device lacks. None becomes current, but for a study's first. */
export async function takeBatch(batch: Batch, entry: Parameters<typeof storeBatch>[1]): Promise<TakenBatch> {
  const known = await versions.bulkGet(batch.versions.map(({ hash }) => [batch.study, hash]));
  const unknown = batch.versions.filter((_, at) => !known[at]);
  if (unknown.length > 0) {
    const { compileBatchVersion } = await import('../core/formats/batch/batch-version');
    const compiled = unknown.map(
      (version) => [version.text, compileBatchVersion(batch.study, version)] as const,
    );
    for (const [text, version] of compiled)
      await storeVersion({ text, files: {} }, version, { current: false });
  }
  return { ...(await storeBatch(batch, entry)), lacksMedia: unknown.some(({ files }) => files.length > 0) };
}
