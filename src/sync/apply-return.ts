import { readReturn, readVersionFile, type Return } from '../core/formats/batch/return';
import { sharingOf } from '../core/merge/sharing';
import { own } from '../core/own';
import { Refusal } from '../core/refusal';
import { readStudySource } from '../core/study/source';
import { studies } from '../storage/studies';
import { sentBatches } from '../storage/sync/batch-log';
import { markMissed, markSent, removeUploaded } from '../storage/sync/confirmations';
import { storeDevices, storePool, storeSample } from '../storage/sync/incoming';
import { membershipOf, updateMembership } from '../storage/sync/membership';
import { loadVersion } from '../storage/versions';
import { digestOfJson, versionStem } from './file-names';
import type { StoredFile } from './link';
import { RemoteFailure } from './remote';
import { openStored, refuseForeign, type Session } from './session';

export interface Applied {
  /** Cases that now have the office's receipt. */
  receipts: number;
  withdrawals: number;
  hasNewVersion: boolean;
}

async function takeReceipts({ study, header }: Return): Promise<number> {
  const receipts = new Set(header.receipts);
  const confirmed = (await sentBatches(study)).filter(
    (batch) => batch.state !== 'confirmed' && receipts.has(batch.header.receipt),
  );
  for (const batch of confirmed) await markSent(batch, 'uploaded');
  const revisions = confirmed.flatMap((batch) => batch.revisions);
  return new Set(revisions.filter(({ lineage }) => Object.keys(lineage).length > 0).map(({ uuid }) => uuid))
    .size;
}

async function noteMissed({ study, header }: Return, sender: string): Promise<void> {
  const numbers = new Set(header.missing.find((gap) => gap.sender === sender)?.numbers);
  for (const batch of await sentBatches(study)) {
    const hasLeft = batch.state === 'handed' || batch.state === 'confirmed';
    if (hasLeft && numbers.has(batch.header.number)) await markMissed(batch);
  }
}

async function publish(study: string, studyZip: Uint8Array): Promise<void> {
  const { compileStudy } = await import('../core/study/compile');
  const { publishStudy } = await import('../storage/publish');
  const source = readStudySource(studyZip);
  const id = compileStudy(source).version?.study.id;
  if (id !== undefined) refuseForeign({ study: id }, study);
  const { stored, problems } = await publishStudy(source);
  const cause = problems.find(({ severity }) => severity === 'error')?.message;
  if (!stored) throw new Refusal(`The office's version of the study cannot be used here. ${cause ?? ''}`);
}

/** Receipts, counts and withdrawals hold however old the file is. Its version, shares and list hold only if it is the latest. */
export async function applyReturn(
  answer: Return,
  fetchStudyZip: () => Promise<Uint8Array>,
): Promise<Applied> {
  const { study, header } = answer;
  const { sender, returns, ordered } = await membershipOf(study);
  const before = await studies.get(study);
  const isLatest = header.number > (own(returns, header.office) ?? 0);
  const hasNewVersion =
    !before || (isLatest && header.current !== ordered.version && header.current !== before.current);
  const applied = {
    receipts: await takeReceipts(answer),
    withdrawals: await storePool(answer),
    hasNewVersion,
  };
  if (hasNewVersion) await publish(study, await fetchStudyZip());
  if (!isLatest) return applied;
  await noteMissed(answer, sender);
  await storeDevices(answer);
  const sample = answer.sample.length > 0 ? await digestOfJson(answer.sample) : undefined;
  if (sample !== ordered.sample) await storeSample(answer);
  await updateMembership(study, {
    returns: { ...returns, [header.office]: header.number },
    ordered: { version: header.current, sample },
  });
  return applied;
}

async function downloadVersion({ link, membership }: Session, hash: string): Promise<Uint8Array> {
  const stem = await versionStem(hash, membership.keys?.officePublic);
  const file = (await link.list('versions')).find((each) => each.stem === stem);
  const bytes = file && (await link.download(file));
  if (!bytes) throw new RemoteFailure('server', `versions/${stem}`);
  return readVersionFile(await openStored(bytes, membership));
}

/** Takes the latest of the remote's return files, unless this device has it or made it. */
export async function pullReturn(session: Session, files: StoredFile[]): Promise<Applied | undefined> {
  const { study, link, membership } = session;
  const file = files.at(-1);
  const [number, office = ''] = file?.stem.split('-') ?? [];
  if (!file || Number(number) <= (own(membership.returns, office) ?? 0)) return undefined;
  const bytes = await link.download(file);
  if (!bytes) return undefined;
  const answer = readReturn(await openStored(bytes, membership));
  refuseForeign(answer, study);
  return applyReturn(answer, () => downloadVersion(session, answer.header.current));
}

/** Removes what is safely elsewhere, if the study or the user asks for that. The office keeps everything. */
export async function tidyUp(study: string, { onRequest = false } = {}): Promise<number> {
  const [{ role }, version] = [await membershipOf(study), await loadVersion(study)];
  if (role === 'office' || !(onRequest || version.study.sync.removeUploaded)) return 0;
  return removeUploaded(study, sharingOf(version).variables);
}
