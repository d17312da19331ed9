import {
  NO_AMENDMENTS,
  SAVED_FORMAT,
  type Amendments,
  type SavedAmendments,
  type SavedReport,
} from '../core/analysis/saved';
import { Refusal } from '../core/refusal';
import { table, transaction } from './database';

const reports = table<SavedReport>('reports');
const codebooks = table<SavedAmendments>('codebooks');

function readable<Row extends { format: number }>(row: Row, what: string): Row {
  if (row.format <= SAVED_FORMAT) return row;
  throw new Refusal(
    `${what} was saved by a newer Canvass, in format ${row.format}. Update the app to open it.`,
  );
}

/** The one changed last comes first. */
export async function listReports(studyId: string): Promise<SavedReport[]> {
  return (await reports.where({ studyId }).sortBy('changedMs')).reverse();
}

export async function loadReport(id: string): Promise<SavedReport> {
  const report = await reports.get(id);
  if (!report) throw new Refusal('This report is not on this device. It may have been deleted.');
  return readable(report, 'This report');
}

export async function saveReport(report: Omit<SavedReport, 'format' | 'changedMs'>): Promise<void> {
  await reports.put({ ...report, format: SAVED_FORMAT, changedMs: Date.now() });
}

export function deleteReport(id: string): Promise<void> {
  return reports.delete(id);
}

export async function loadAmendments(studyId: string): Promise<Amendments> {
  const saved = await codebooks.get(studyId);
  return saved ? readable(saved, 'This codebook') : NO_AMENDMENTS;
}

/** Reads and writes in one transaction, so that two windows do not undo each other's edits. */
export function changeAmendments(
  studyId: string,
  change: (current: Amendments) => Amendments,
): Promise<void> {
  return transaction(async () => {
    await codebooks.put({ ...change(await loadAmendments(studyId)), studyId, format: SAVED_FORMAT });
  });
}
