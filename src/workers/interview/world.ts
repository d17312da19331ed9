import type { World } from '../../core/interview/world';
import type { Moment } from '../../core/moment';
import { Refusal } from '../../core/refusal';
import { StoredPool } from '../../storage/columns/stored-pool';
import { contentWritesSince } from '../../storage/content-writes';
import { CASES_PER_DEVICE, countersOf, nextCaseNumber, type Counters } from '../../storage/counters';
import { studyRow } from '../../storage/studies';
import { loadQuotaShare } from '../../storage/sync/devices';
import { runScript, withInterpreter } from './interpreter';

type Contents = Map<string, string[] | null>;

/** What this worker keeps of a study between steps. */
interface Snapshot {
  epoch: string;
  change: number;
  pool: StoredPool;
  /** Real writes, then the scratch copy. */
  contents: [Contents, Contents];
}

const snapshots = new Map<string, Snapshot>();

async function caughtUp({ study, epoch, change }: Counters): Promise<Snapshot> {
  let snapshot = snapshots.get(study);
  if (snapshot?.epoch !== epoch) {
    snapshot = { epoch, change: 0, pool: new StoredPool(study), contents: [new Map(), new Map()] };
    snapshots.set(study, snapshot);
  }
  for (const { scratch, key, row } of await contentWritesSince(study, snapshot.change))
    snapshot.contents[scratch].set(key, row);
  snapshot.change = change;
  return snapshot;
}

export interface Numbering {
  /** The identity of the first new case, in place of a fresh one. */
  reuse?: { uuid: string; number: number };
  /** A CASE that was given out here, though the database may have lost it. */
  lastCase?: number;
}

/** Runs a step of the engine, again if it lacked something. Hold the study's lock until the step is stored. */
export async function inWorld<Result>(
  study: string,
  now: Moment,
  step: (world: World) => Result,
  { reuse, lastCase = 0 }: Numbering = {},
): Promise<Result> {
  const [{ device }, counters] = await Promise.all([studyRow(study), countersOf(study)]);
  const [{ pool, contents }, quotaShare] = await Promise.all([
    caughtUp(counters),
    loadQuotaShare(study, device),
  ]);
  const isOurs = (number: number) => Math.floor(number / CASES_PER_DEVICE) === device;
  const first = Math.max(nextCaseNumber(counters, device), isOurs(lastCase) ? lastCase + 1 : 0);

  const identities: ReturnType<World['newCase']>[] = [];
  const identity = (at: number) => {
    const seed = crypto.randomUUID();
    if (reuse && at === 0) return { uuid: reuse.uuid, number: reuse.number, seed };
    if (!isOurs(first + at))
      throw new Refusal(`Device ${device} has used all its case numbers. Give this device another number.`);
    return { uuid: crypto.randomUUID(), number: first + at, seed };
  };

  const attempt = (past: World['past']) => {
    let taken = 0;
    const newCase = () => {
      const at = taken++;
      return (identities[at] ??= identity(at));
    };
    const contentWrites = (test: boolean) => contents[test ? 1 : 0];
    return step({ now, past, newCase, contentWrites, quotaShare, runScript });
  };
  return withInterpreter(() => pool.ask(attempt));
}

export class WorldMissing extends Error {}

function unasked(): never {
  throw new WorldMissing('A step that runs no script has asked for the world.');
}

/** For the steps that run no script and read no other case. Any other throws `WorldMissing`. */
export const clockOnly = (now: Moment): World => ({
  now,
  newCase: unasked,
  runScript: unasked,
  contentWrites: unasked,
  quotaShare: unasked,
  past: { statistic: unasked, countComplete: unasked, urnCounts: unasked },
});
