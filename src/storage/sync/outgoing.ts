import type { WholeCase } from '../../core/formats/batch/batch';
import type { Withdrawal } from '../../core/formats/batch/pool';
import type { Case } from '../../core/interview/case';
import type { ContentRevision } from '../../core/merge/contents';
import { includes } from '../../core/merge/lineage';
import { cases, casesChangedSince, type CaseRow, type Copy } from '../cases';
import { caseConflicts, contentConflictId, contentConflicts } from '../conflicts';
import { contentWrites } from '../content-writes';
import { countersOf } from '../counters';
import { keysUnder, transaction } from '../database';
import { wholeCase } from '../merge-cases';
import { batchLog } from './batch-log';

/** An interview's commit waits for one such read at most. */
const ROWS_PER_READ = 25;
/** It leaves room for the rest of a batch. */
const MAX_CASE_ATTACHMENT_BYTES = 150_000_000;

export interface Selection {
  /** The change number after which to look. */
  from: number;
  /** A revision that has one of these copies stays behind. */
  unless: Copy[];
  unfinished: boolean;
  /** Up to this change number, the counts of cases that stay behind go all the same. */
  repoolThrough: number;
  maxCases: number;
  maxAttachmentBytes: number;
}

export interface Outgoing {
  cases: WholeCase[];
  /** Cases of which only the counts go. */
  counted: Case[];
  withdrawals: Withdrawal[];
  contents: ContentRevision[];
  through: number;
  isLast: boolean;
}

export function hasCopy({ record, copies }: CaseRow, copy: Copy): boolean {
  const copied = copies[copy];
  return copied !== undefined && includes(copied, record?.lineage ?? {});
}

async function contentsBetween(study: string, from: number, through: number): Promise<ContentRevision[]> {
  if (through <= from) return [];
  const range = contentWrites.where('[study+change]').between([study, from], [study, through], false, true);
  const rows = (await range.toArray()).filter(({ scratch }) => scratch === 0);
  const conflicts = await contentConflicts.bulkGet(rows.map(({ key }) => contentConflictId(study, key)));
  return rows.flatMap(({ key, row, lineage }, at) => [
    { key, row, lineage },
    ...(conflicts[at]?.rivals ?? []),
  ]);
}

/** The next batch's worth of what has changed. Each case is read together with its trail and its attachments. */
export async function collectOutgoing(study: string, selection: Selection): Promise<Outgoing> {
  const { from, unless, unfinished, repoolThrough, maxCases, maxAttachmentBytes } = selection;
  const found: Outgoing = {
    cases: [],
    counted: [],
    withdrawals: [],
    contents: [],
    through: from,
    isLast: false,
  };
  let attachmentBytes = 0;
  const isFull = () =>
    found.cases.length + found.counted.length >= maxCases || attachmentBytes >= maxAttachmentBytes;

  /** One case that fits no batch must not hold up those after it. */
  async function leaveBehind(record: Case) {
    const reason = `Its attachments have more than ${MAX_CASE_ATTACHMENT_BYTES / 1e6} MB, so it fits no batch. Move it with a backup.`;
    await batchLog.put({ study, name: `Case ${record.number}`, direction: 'refused', reason });
    found.counted.push(record);
  }

  async function take(row: CaseRow) {
    const isSent = unless.some((copy) => hasCopy(row, copy));
    // A withdrawal made here goes whenever its turn comes again, since it has no revision to tell by.
    if (row.kind === 'withdrawn' && !(isSent && row.copies.received)) {
      found.withdrawals.push({ uuid: row.uuid, number: row.number });
    }
    if (row.kind !== 'full') return;
    const travels = row.group !== 'void' && (row.record.ended || unfinished || row.copy === 'received');
    if (travels && !isSent) {
      const sides = [await wholeCase(row.record), ...((await caseConflicts.get(row.uuid))?.rivals ?? [])];
      const size = sides
        .flatMap(({ attachments }) => attachments)
        .reduce((sum, { bytes }) => sum + bytes.length, 0);
      if (size > MAX_CASE_ATTACHMENT_BYTES) return leaveBehind(row.record);
      found.cases.push(...sides);
      attachmentBytes += size;
    } else if (!isSent || row.change <= repoolThrough) found.counted.push(row.record);
  }

  while (!found.isLast && !isFull()) {
    await transaction(async () => {
      const rows = await casesChangedSince(study, found.through, ROWS_PER_READ);
      for (const row of rows) {
        if (isFull()) return;
        await take(row);
        found.through = row.change;
      }
      found.isLast = rows.length < ROWS_PER_READ;
      if (found.isLast) found.through = (await countersOf(study)).change;
    });
  }
  return { ...found, contents: await contentsBetween(study, from, found.through) };
}

export async function allWithdrawals(study: string): Promise<Withdrawal[]> {
  const rows = await cases
    .where('[study+group+number]')
    .between(...keysUnder(study, 'withdrawn'))
    .toArray();
  return rows.map(({ uuid, number }) => ({ uuid, number }));
}
