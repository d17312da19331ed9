import { readBatch } from '../core/formats/batch/batch';
import { openContainer, refuseOversized, type Container } from '../core/formats/batch/container';
import { readReturn, type Return } from '../core/formats/batch/return';
import { DAMAGED } from '../core/formats/batch/text-form';
import { Refusal } from '../core/refusal';
import { studies } from '../storage/studies';
import { batchLog } from '../storage/sync/batch-log';
import { memberships, privateKeysOf, updateMembership } from '../storage/sync/membership';
import { applyReturn, tidyUp, type Applied } from './apply-return';
import { batchStem } from './file-names';
import { refuseForeign } from './session';
import { takeBatch, type TakenBatch } from './take-batch';

type Outcome =
  | ({ kind: 'batch'; study: string } & TakenBatch)
  | ({ kind: 'return'; study: string; removed: number } & Applied)
  | { kind: 'join' }
  | { kind: 'refused'; reason: string };

export type Imported = Outcome & { name: string };

export async function readWhole(file: File): Promise<Uint8Array> {
  refuseOversized(file.size);
  const buffer = await file.arrayBuffer().catch(() => {
    throw new Refusal('It cannot be read. If it is a folder, open it and take the files in it.');
  });
  return new Uint8Array(buffer);
}

export async function applyReturnFile(answer: Return): Promise<Applied> {
  const { study, header, studyZip } = answer;
  const applied = await applyReturn(answer, async () => studyZip ?? Promise.reject(new Refusal(DAMAGED)));
  // Counts that came by file are as old as the file. A clock that runs ahead cannot make them newer than now.
  const madeMs = Math.min(header.madeMs, Date.now());
  if (studyZip)
    await updateMembership(study, ({ pooledMs = 0 }) => ({ pooledMs: Math.max(pooledMs, madeMs) }));
  return applied;
}

async function importBatch(container: Container, fileName: string, only?: string): Promise<Outcome> {
  const batch = readBatch(container);
  const { study, header } = batch;
  if (only) refuseForeign(batch, only);
  const stored = await studies.get(study);
  if (stored?.trashed) throw new Refusal(`The study "${study}" is in the trash. Bring it back first.`);
  if (!stored && batch.versions.length === 0)
    throw new Refusal(`The study "${study}" is not on this device. Import it first.`);
  const name = `file/${batchStem(header)}/${header.receipt}`;
  const earlier = await batchLog.get([study, name]);
  const contactMs = earlier?.direction === 'in' ? earlier.contactMs : Date.now();
  return { kind: 'batch', study, ...(await takeBatch(batch, { name, fileName, contactMs })) };
}

async function importReturn(container: Container, only?: string): Promise<Outcome> {
  const answer = readReturn(container);
  const { study } = answer;
  if (only) refuseForeign(answer, only);
  if ((await memberships.get(study))?.keys && !container.wasEncrypted) {
    throw new Refusal(
      "It is not encrypted, although this study has a key, so it is old or not the office's.",
    );
  }
  return { kind: 'return', study, ...(await applyReturnFile(answer)), removed: await tidyUp(study) };
}

/** A batch or a return file, of `only` that study if one is named. A join file is recognised and left alone. */
export async function importFile(file: File, only?: string): Promise<Imported> {
  const { name } = file;
  try {
    const keys = (await memberships.toArray()).flatMap(privateKeysOf);
    const container = await openContainer(await readWhole(file), keys);
    if (container.kind === 'join') return { name, kind: 'join' };
    return {
      name,
      ...(await (container.kind === 'return'
        ? importReturn(container, only)
        : importBatch(container, name, only))),
    };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { name, kind: 'refused', reason: error.message };
  }
}
