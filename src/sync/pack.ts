import { writeBatch, type Batch, type BatchVersion } from '../core/formats/batch/batch';
import { publicKeyOf } from '../core/formats/batch/keys';
import { sharedStubs, sharingOf } from '../core/merge/sharing';
import { countersOf } from '../storage/counters';
import { transaction } from '../storage/database';
import { batchLog, sentBatches, type SentBatch } from '../storage/sync/batch-log';
import { membershipOf, updateMembership, type Membership } from '../storage/sync/membership';
import { collectOutgoing, type Outgoing, type Selection } from '../storage/sync/outgoing';
import { loadVersion, versionRows } from '../storage/versions';
import { batchStem } from './file-names';

/** An upload is small, so that a cut costs little. Files are few, since a person has to pass on each. */
const WAYS = {
  upload: { unless: ['uploaded'], maxCases: 250, maxAttachmentBytes: 2_000_000 },
  file: { unless: ['uploaded', 'handed'], maxCases: 5000, maxAttachmentBytes: 15_000_000 },
  'file again': { unless: ['uploaded'], maxCases: 5000, maxAttachmentBytes: 15_000_000 },
} satisfies Record<string, Partial<Selection>>;
export type Way = keyof typeof WAYS;

export interface Packed {
  batch: Batch;
  bytes: Uint8Array;
  entry: SentBatch;
}

export const teamPublicKey = async ({ keys }: Membership) => keys && publicKeyOf(keys.team);

/** A version that pools more, a new key or a new remote concerns the cases that have gone already, so all are looked at again. */
export async function followPolicy(study: string): Promise<Membership> {
  const [membership, version] = [await membershipOf(study), await loadVersion(study)];
  const { variables, countsCases } = sharingOf(version);
  const { keys, remote, policy } = membership;
  const signature = JSON.stringify([
    [...variables].sort(),
    countsCases,
    version.study.sync.unfinished,
    keys?.officePublic,
    remote?.address,
  ]);
  if (signature === policy?.signature) return membership;
  const through = (await countersOf(study)).change;
  return updateMembership(study, { policy: { signature, through }, uploadedThrough: 0, handedThrough: 0 });
}

/** The next batch's content, with the stubs that are worth sending. */
export async function nextContent(study: string, way: Way, from: number) {
  const [{ policy }, version] = [await membershipOf(study), await loadVersion(study)];
  const repoolThrough = way === 'upload' ? (policy?.through ?? 0) : 0;
  const { unfinished } = version.study.sync;
  const { counted, ...outgoing } = await collectOutgoing(study, {
    ...WAYS[way],
    from,
    unfinished,
    repoolThrough,
  });
  const stubs = sharedStubs(counted, sharingOf(version));
  const isEmpty = [outgoing.cases, stubs, outgoing.withdrawals, outgoing.contents].every(
    ({ length }) => length === 0,
  );
  return { ...outgoing, stubs, from, isEmpty, current: version.hash };
}

async function versionsOf(study: string, cases: Outgoing['cases']): Promise<BatchVersion[]> {
  const used = new Set(cases.map(({ record }) => record.version));
  return (await versionRows(study))
    .filter(({ hash }) => used.has(hash))
    .map(({ hash, order, text, files }) => ({ hash, order, text, files: files.map(({ name }) => name) }));
}

/** The earlier batches whose content a run that goes this way has sent again, once it reaches its end. */
export async function replacedBy(study: string, way: Way): Promise<SentBatch[]> {
  const states = way === 'file' ? ['packed', 'missed'] : ['packed', 'missed', 'handed'];
  return (await sentBatches(study)).filter(({ state }) => states.includes(state));
}

/** Numbers a batch, logs it and writes its bytes. Nothing counts as sent yet. */
export async function pack(
  study: string,
  device: number,
  { cases, stubs, withdrawals, contents, from, through, current }: Awaited<ReturnType<typeof nextContent>>,
  replaced: SentBatch[],
): Promise<Packed> {
  const { sender, lastBatch, keys } = await membershipOf(study);
  const replaces = replaced.map(({ header }) => header.number);
  const header = { sender, device, number: lastBatch + 1, replaces, receipt: crypto.randomUUID(), current };
  const batch = {
    study,
    header,
    versions: await versionsOf(study, cases),
    cases,
    stubs,
    withdrawals,
    contents,
  };
  const bytes = await writeBatch(batch, keys?.officePublic);
  const records = cases.map(({ record }) => record);
  const entry: SentBatch = {
    ...{ study, name: `sent/${batchStem(header)}`, header, from, through },
    direction: 'out',
    state: 'packed',
    uuids: [...records, ...stubs].map(({ uuid }) => uuid),
    revisions: [
      ...records.map(({ uuid, lineage }) => ({ uuid, lineage })),
      ...withdrawals.map(({ uuid }) => ({ uuid, lineage: {} })),
    ],
  };
  await transaction(async () => {
    await updateMembership(study, { lastBatch: header.number });
    await batchLog.put(entry);
  });
  return { batch, bytes, entry };
}
