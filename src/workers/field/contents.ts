import { changeEntries } from '../../core/contents/change-source';
import {
  entriesOfTable,
  isSameRow,
  overlay,
  searchEntries,
  type ColumnChoice,
  type Entry,
  type EntryChanges,
} from '../../core/contents/entries';
import { csvTable } from '../../core/formats/export/csv';
import type { ReadOptions } from '../../core/formats/table/read-options';
import { readTable } from '../../core/formats/table/read-table';
import { own } from '../../core/own';
import { Refusal } from '../../core/refusal';
import { resetScratch } from '../../storage/content-scratch';
import { contentWrites, writeContents } from '../../storage/content-writes';
import { keysUnder } from '../../storage/database';
import { withStudyLock } from '../../storage/lock';
import { loadSource, loadVersion } from '../../storage/versions';
import { publishChange } from '../publish-change';

/** The content database as real interviews see it, or as test cases do. */
export interface ContentsView {
  study: string;
  test: boolean;
}

export interface EntryPage {
  entries: Entry[];
  /** Where the page begins among those found. */
  offset: number;
  found: number;
  total: number;
  /** How many keys test cases have written. */
  scratchWrites: number;
}

const writesIn = ({ study, test }: ContentsView) =>
  contentWrites.where('[study+scratch+key]').between(...keysUnder(study, Number(test)));

async function layers(view: ContentsView) {
  const [version, rows] = await Promise.all([loadVersion(view.study), writesIn(view).toArray()]);
  const writes: EntryChanges = new Map(rows.map(({ key, row }) => [key, row]));
  return { listed: version.study.contents, writes };
}

async function findEntries(view: ContentsView, query: string) {
  const { listed, writes } = await layers(view);
  const all = overlay(listed, writes);
  return { all, found: searchEntries(all, query) };
}

function write({ study, test }: ContentsView, changes: [string, string[] | null][]): Promise<void> {
  return withStudyLock(study, () =>
    writeContents(
      study,
      changes.map(([key, row]) => ({ key, row, test })),
    ),
  );
}

/** Changes the study's own entries in a new version. Where `dbSet()` has written, that layer is changed too, or it would hide the change. */
async function apply(view: ContentsView, changes: EntryChanges, { intoStudy = false } = {}): Promise<void> {
  if (view.test) return write(view, [...changes]);
  const { listed, writes } = await layers(view);
  const published = [...changes].filter(([key, row]) => {
    const isOnlyWritten = !own(listed, key) && writes.get(key);
    return !isSameRow(row, own(listed, key)) && (intoStudy || !isOnlyWritten);
  });
  if (published.length > 0) {
    await publishChange(changeEntries(await loadSource(view.study), new Map(published)));
  }
  await write(
    view,
    [...changes].filter(([key, row]) => writes.has(key) && !isSameRow(row, writes.get(key))),
  );
}

export async function listEntries(
  view: ContentsView,
  query: string,
  wanted: number,
  limit: number,
): Promise<EntryPage> {
  const { all, found } = await findEntries(view, query);
  const offset = Math.max(0, Math.min(wanted, (Math.ceil(found.length / limit) - 1) * limit));
  const scratchWrites = await writesIn({ ...view, test: true }).count();
  return {
    entries: found.slice(offset, offset + limit),
    offset,
    found: found.length,
    total: all.length,
    scratchWrites,
  };
}

/** Gives how many entries the file had. With `replace`, the study's other entries go. */
export async function importEntries(
  study: string,
  file: Blob,
  options: ReadOptions,
  columns: ColumnChoice,
  replace: boolean,
): Promise<number> {
  const entries = entriesOfTable(await readTable(new Uint8Array(await file.arrayBuffer()), options), columns);
  if (entries.size === 0) throw new Refusal('The file has no entries.');
  const earlier = replace ? Object.keys((await loadVersion(study)).study.contents) : [];
  await apply({ study, test: false }, new Map([...earlier.map((key) => [key, null] as const), ...entries]), {
    intoStudy: true,
  });
  return entries.size;
}

/** Adds an entry, or changes and perhaps renames the one under `earlierKey`. */
export async function saveEntry(
  view: ContentsView,
  key: string,
  row: string[],
  earlierKey?: string,
): Promise<void> {
  const changes: EntryChanges = new Map([[key, row]]);
  if (key !== earlierKey) {
    const { all } = await findEntries(view, '');
    if (all.some((entry) => entry.key === key))
      throw new Refusal(`There is already an entry with the key "${key}".`);
    if (earlierKey !== undefined) changes.set(earlierKey, null);
  }
  await apply(view, changes);
}

export function deleteEntries(view: ContentsView, keys: string[]): Promise<void> {
  return apply(view, new Map(keys.map((key) => [key, null])));
}

export async function deleteFound(view: ContentsView, query: string): Promise<void> {
  await deleteEntries(
    view,
    (await findEntries(view, query)).found.map(({ key }) => key),
  );
}

export async function exportEntries(
  view: ContentsView,
  query: string,
  format: 'csv' | 'xlsx',
): Promise<Blob> {
  const rows = (await findEntries(view, query)).found.map(({ key, row }) => [key, ...row]);
  const width = rows.reduce((most, row) => Math.max(most, row.length), 1);
  const header = Array.from({ length: width }, (_, at) => (at === 0 ? 'key' : `value_${at - 1}`));
  const writeTable = format === 'csv' ? csvTable : (await import('../../core/formats/export/xlsx')).xlsxTable;
  return new Blob([writeTable(header, rows)]);
}

export function resetTestCopy(study: string): Promise<void> {
  return withStudyLock(study, () => resetScratch(study));
}
