import { toTextForm } from '../core/formats/batch/text-form';
import { transaction } from '../storage/database';
import { studyRow } from '../storage/studies';
import { batchLog } from '../storage/sync/batch-log';
import { markSent } from '../storage/sync/confirmations';
import { updateMembership } from '../storage/sync/membership';
import { batchStem } from './file-names';
import { followPolicy, nextContent, pack, replacedBy } from './pack';

export interface Handover {
  file: File;
  /** For `confirmHandover`. */
  name: string;
  cases: number;
  /** Where the next file begins, if this one could not hold everything. */
  more?: number;
}

/** Every file is given in its text form, which any share sheet and mail program takes. */
export const textFile = (name: string, bytes: Uint8Array) =>
  new File([toTextForm(bytes) as Uint8Array<ArrayBuffer>], `${name}.txt`, { type: 'text/plain' });

/** One file of what has not left the device; with `again`, of all that has no receipt. Nothing if there is none. */
export async function prepareHandover(
  study: string,
  again: boolean,
  from?: number,
): Promise<Handover | undefined> {
  const { uploadedThrough, handedThrough } = await followPolicy(study);
  const way = again ? 'file again' : 'file';
  let content = await nextContent(study, way, from ?? Math.max(uploadedThrough, again ? 0 : handedThrough));
  while (content.isEmpty && !content.isLast) content = await nextContent(study, way, content.through);
  if (content.isEmpty) return undefined;
  const earlier = content.isLast ? await replacedBy(study, way) : [];
  const thisRun =
    from === undefined ? [] : earlier.filter(({ state, through }) => state === 'handed' && through <= from);
  const replaced = earlier.filter((batch) => !thisRun.includes(batch));
  const { batch, bytes, entry } = await pack(study, (await studyRow(study)).device, content, replaced);
  const file = textFile(`${study}-batch-${batchStem(batch.header)}`, bytes);
  return {
    file,
    name: entry.name,
    cases: batch.cases.length,
    more: content.isLast ? undefined : content.through,
  };
}

/** Call it once the user has saved or shared the file. */
export function confirmHandover(study: string, name: string, fileName: string): Promise<void> {
  return transaction(async () => {
    const entry = await batchLog.get([study, name]);
    if (entry?.direction !== 'out') return;
    await markSent({ ...entry, fileName }, 'handed');
    await updateMembership(study, ({ handedThrough }) => ({
      handedThrough: Math.max(handedThrough, entry.through),
    }));
  });
}
