// How what comes from another device, in a batch or a backup, joins what is stored. Hold the study's lock.
import type { WholeCase } from '../core/formats/batch/batch';
import { groupedBy } from '../core/grouped-by';
import type { Case } from '../core/interview/case';
import { mergeCase, WITHDRAWN } from '../core/merge/cases';
import { mergeContent, type ContentRevision } from '../core/merge/contents';
import { supersedes } from '../core/merge/stub';
import { Refusal } from '../core/refusal';
import { attachments, audits, resumes } from './case-parts';
import { cases, writeCases, type CaseRow, type CaseWrite } from './cases';
import { caseConflicts, contentConflictId, contentConflicts } from './conflicts';
import { contentWrites, putContentWrites } from './content-writes';
import { transaction } from './database';

type Copies = CaseRow['copies'];

export interface IncomingCase extends WholeCase {
  /** Where else this revision is known to be. */
  copies?: Copies;
}

async function rowsOf(study: string, uuids: string[]): Promise<(CaseRow | undefined)[]> {
  const rows = await cases.bulkGet(uuids);
  const foreign = rows.find((row) => row && row.study !== study);
  if (foreign) throw new Refusal(`Case ${foreign.number} is stored here for the study "${foreign.study}".`);
  return rows;
}

export async function wholeCase(record: Case): Promise<WholeCase> {
  const { uuid } = record;
  const [audit, files] = await Promise.all([audits.get(uuid), attachments.where({ uuid }).toArray()]);
  return {
    record,
    audit: audit?.entries ?? [],
    attachments: files.map(({ name, type, bytes }) => ({ name, type, bytes })),
  };
}

/** Gives cases the trails and attachments of these revisions. Those in `replaced` had others, and cannot be resumed. */
export async function putParts(study: string, wholes: WholeCase[], replaced: string[]): Promise<void> {
  if (replaced.length > 0) {
    await resumes.bulkDelete(replaced);
    await audits.bulkDelete(replaced);
    await attachments.where('uuid').anyOf(replaced).delete();
  }
  const audited = wholes.filter(({ audit }) => audit.length > 0);
  await audits.bulkPut(audited.map(({ record, audit }) => ({ study, uuid: record.uuid, entries: audit })));
  await attachments.bulkPut(
    wholes.flatMap((whole) => whole.attachments.map((file) => ({ ...file, study, uuid: whole.record.uuid }))),
  );
}

/** The sides after a merge, or nothing if they stay as they are. */
async function mergedSides(held: Case | undefined, rivals: WholeCase[], arrivals: IncomingCase[]) {
  const before = held ? [held, ...rivals.map(({ record }) => record)] : [];
  const after = arrivals.reduce<ReturnType<typeof mergeCase>>(
    (state, { record }) => mergeCase(state, record),
    before,
  );
  if (after === before || after === WITHDRAWN) return [];
  const known: IncomingCase[] = [...arrivals, ...rivals];
  const sides: IncomingCase[] = [];
  for (const side of after)
    sides.push(known.find(({ record }) => record === side) ?? (await wholeCase(side)));
  return sides;
}

/**
 * A whole case replaces a stub or an erased one, and a trashed case stays trashed. The sides that do not lead go to
 * `conflicts`. It joins the caller's transaction, and gives the UUIDs whose stored revision is now one that came in.
 */
export function mergeCases(study: string, incoming: IncomingCase[]): Promise<string[]> {
  return transaction(async () => {
    const groups = groupedBy(incoming, ({ record }) => record.uuid);
    const uuids = [...groups.keys()];
    const rows = await rowsOf(study, uuids);
    const conflicts = rows.some(Boolean) ? await caseConflicts.bulkGet(uuids) : [];
    const [writes, taken, replaced]: [CaseWrite[], WholeCase[], string[]] = [[], [], []];
    for (const [at, [uuid, arrivals]] of [...groups].entries()) {
      const row = rows[at];
      if (row?.kind === 'withdrawn') continue;
      const held = row?.kind === 'full' || row?.kind === 'trashed' ? row.record : undefined;
      const merging = held || arrivals.length > 1;
      const [leader, ...rivals] = merging
        ? await mergedSides(held, conflicts[at]?.rivals ?? [], arrivals)
        : arrivals;
      if (!leader) continue;
      const copies = leader.copies ?? (leader.record === held ? row?.copies : undefined) ?? {};
      writes.push({
        kind: row?.kind === 'trashed' ? 'trashed' : 'full',
        record: leader.record,
        // What has been sent of a conflict is one side at most.
        copies: rivals.length > 0 ? { received: copies.received } : copies,
      });
      if (leader.record !== held) taken.push(leader);
      if (leader.record !== held && held) replaced.push(uuid);
      if (rivals.length > 0) {
        await caseConflicts.put({
          id: uuid,
          study,
          uuid,
          rivals: rivals.map(({ copies, ...whole }) => whole),
        });
      } else if (conflicts[at]) await caseConflicts.delete(uuid);
    }
    if (writes.length > 0) await writeCases(study, writes, 'as-is');
    await putParts(study, taken, replaced);
    return taken.map(({ record }) => record.uuid);
  });
}

/** A stub never replaces a whole case. It joins the caller's transaction. */
export function mergeStubs(study: string, stubs: Case[]): Promise<void> {
  return transaction(async () => {
    const groups = groupedBy(stubs, ({ uuid }) => uuid);
    const rows = await rowsOf(study, [...groups.keys()]);
    const writes = [...groups.values()].flatMap((arrivals, at): CaseWrite[] => {
      const row = rows[at];
      if (row && row.kind !== 'stub' && row.kind !== 'erased') return [];
      const record = arrivals.reduce(
        (best, stub) => (!best || supersedes(stub, best) ? stub : best),
        row?.record,
      );
      return record && record !== row?.record ? [{ kind: 'stub', record, copies: {} }] : [];
    });
    if (writes.length > 0) await writeCases(study, writes, 'as-is');
  });
}

/** It joins the caller's transaction, and gives the number of withdrawals that were news. */
export function mergeWithdrawals(
  study: string,
  withdrawals: { uuid: string; number: number }[],
  copies: Copies = {},
): Promise<number> {
  return transaction(async () => {
    const distinct = [...new Map(withdrawals.map((entry) => [entry.uuid, entry])).values()];
    const rows = await rowsOf(
      study,
      distinct.map(({ uuid }) => uuid),
    );
    const writes = distinct
      .filter((_, at) => rows[at]?.kind !== 'withdrawn')
      .map(({ uuid, number }): CaseWrite => ({ kind: 'withdrawn', uuid, number, copies }));
    if (writes.length > 0) await writeCases(study, writes, 'as-is');
    return writes.length;
  });
}

/** For the real content database; the test cases' copy stays on its device. It joins the caller's transaction. */
export function mergeContentWrites(study: string, incoming: ContentRevision[]): Promise<void> {
  return transaction(async () => {
    const groups = groupedBy(incoming, ({ key }) => key);
    const keys = [...groups.keys()];
    const rows = await contentWrites.bulkGet(keys.map((key) => [study, 0, key]));
    const conflicts = await contentConflicts.bulkGet(keys.map((key) => contentConflictId(study, key)));
    const leaders: ContentRevision[] = [];
    for (const [at, [key, arrivals]] of [...groups].entries()) {
      const [stored, id] = [rows[at], contentConflictId(study, key)];
      const before = stored
        ? [{ key, row: stored.row, lineage: stored.lineage }, ...(conflicts[at]?.rivals ?? [])]
        : [];
      const after = arrivals.reduce<readonly ContentRevision[]>(
        (held, { row, lineage }) => mergeContent(held, { key, row, lineage }),
        before,
      );
      const [leader, ...rivals] = after;
      if (after === before || !leader) continue;
      leaders.push(leader);
      if (rivals.length > 0) await contentConflicts.put({ id, study, key, rivals });
      else if (conflicts[at]) await contentConflicts.delete(id);
    }
    if (leaders.length > 0)
      await putContentWrites(
        study,
        leaders.map((leader) => ({ ...leader, scratch: 0 })),
      );
  });
}
