import { variablesNamed } from '../../core/field/preload';
import { sampleEntries } from '../../core/field/sample-list';
import type { ReadOptions } from '../../core/formats/table/read-options';
import { isTest, type Status } from '../../core/interview/case';
import { cases } from '../../storage/cases';
import { keysUnder, transaction } from '../../storage/database';
import { samples, type SampleRow, type Visit } from '../../storage/samples';
import { loadVersion } from '../../storage/versions';

export type { Visit };
export type SampleStatus = 'new' | 'open' | Visit | Status;

export interface ListedEntry extends SampleRow {
  status: SampleStatus;
  /** Its latest real case. */
  case?: { uuid: string; number: number };
  canStart: boolean;
}

export async function listSample(study: string): Promise<ListedEntry[]> {
  const [entries, rows, version] = await Promise.all([
    samples.where({ study }).sortBy('order'),
    cases
      .where('[study+record.serial]')
      .between(...keysUnder(study))
      .sortBy('number'),
    loadVersion(study),
  ]);
  const counted = rows.flatMap(({ group, record }) =>
    record && !record.parent && !isTest(record) && (group === 'real' || group === 'stub') ? [record] : [],
  );
  const latest = new Map(counted.map((record) => [record.serial, record]));
  return entries.map((entry) => {
    const record = latest.get(entry.serial);
    if (!record) return { ...entry, status: entry.visit ?? 'new', canStart: true };
    return {
      ...entry,
      status: record.ended ? (record.status ?? 'complete') : 'open',
      case: { uuid: record.uuid, number: record.number },
      canStart: record.ended && version.study.field.serials === 'reusable',
    };
  });
}

export async function preloadedHeadings(study: string, header: string[]): Promise<string[]> {
  const version = await loadVersion(study);
  return variablesNamed(version.study, header).flatMap((variable) => variable?.name ?? []);
}

/** Replaces the list. A serial that stays on it keeps what was noted of its visit. */
export async function importSample(study: string, file: Blob, options: ReadOptions, serialColumn: number) {
  const { readTable } = await import('../../core/formats/table/read-table');
  const table = await readTable(new Uint8Array(await file.arrayBuffer()), options);
  const entries = sampleEntries((await loadVersion(study)).study, table, serialColumn);
  await transaction(async () => {
    const before = await samples.where({ study }).toArray();
    const visits = new Map(before.map(({ serial, visit }) => [serial, visit]));
    await removeSample(study);
    await samples.bulkAdd(
      entries.map((entry, order) => ({ ...entry, study, order, visit: visits.get(entry.serial) })),
    );
  });
}

export async function noteVisit(study: string, serial: string, visit: Visit | undefined): Promise<void> {
  await samples.update([study, serial], { visit });
}

export function removeEntry(study: string, serial: string): Promise<void> {
  return samples.delete([study, serial]);
}

export async function removeSample(study: string): Promise<void> {
  await samples.where({ study }).delete();
}

export async function sampleCsv(study: string): Promise<Blob> {
  const { csvTable } = await import('../../core/formats/export/csv');
  const entries = await listSample(study);
  const variables = [...new Set(entries.flatMap(({ preload }) => Object.keys(preload)))];
  const headings = entries[0]?.details.map(([heading]) => heading) ?? [];
  const rows = entries.map((entry) => [
    entry.serial,
    ...entry.details.map(([, text]) => text),
    ...variables.map((name) => entry.preload[name] ?? null),
    entry.status,
    entry.case?.number ?? null,
  ]);
  return new Blob([csvTable(['SERIAL', ...headings, ...variables, 'STATUS', 'CASE'], rows)]);
}
