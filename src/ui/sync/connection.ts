import { wrap } from 'comlink';
import type { SyncWorker } from '../../workers/sync.worker';

export const syncWorker = wrap<SyncWorker>(
  new Worker(new URL('../../workers/sync.worker.ts', import.meta.url), { type: 'module' }),
);
