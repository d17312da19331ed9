import { withNote, type AuditNote } from '../core/interview/audit-trail';
import type { Case, Status } from '../core/interview/case';
import { momentAt } from '../core/moment';
import { Refusal } from '../core/refusal';
import { addToTrail, resumes } from './case-parts';
import { cases, writeCases } from './cases';
import { transaction } from './database';
import { loadVersion } from './versions';

/** A change to a case that is not on show. It runs none of the study's scripts. Hold the study's lock. */
async function editCase(uuid: string, note: AuditNote, edit: (record: Case) => Case): Promise<void> {
  const row = await cases.get(uuid);
  if (row?.kind !== 'full') throw new Refusal('This case is no longer on this device.');
  const { settings } = (await loadVersion(row.study, row.record.version)).study;
  const record = edit(row.record);
  await transaction(async () => {
    await writeCases(row.study, [{ kind: 'full', record }], 'edit');
    await addToTrail(row, [note], settings.recordTimes ? momentAt(Date.now()) : undefined);
    if (record.ended) await resumes.delete(uuid);
  });
}

export const setNote = (uuid: string, note: string) =>
  editCase(uuid, { event: 'note' }, (record) => withNote(record, note));

/** For an open case with no screen to resume, such as one that another device began. */
export const endCase = (uuid: string, status: Status) =>
  editCase(uuid, { event: 'close', detail: status }, (record) => ({ ...record, status, ended: true }));
