import { cellAt, type Column } from '../../dataset/dataset';
import type { Variable } from '../../study/variable';

/** Formats with one type a column store it as one of these. */
export type StorageKind = 'number' | 'time' | 'text';

const MOMENT = /^\d{4}-\d\d-\d\d( \d\d:\d\d:\d\d)?$/;

/** A time cell as seconds since 1970, read as if in UTC so that no zone shifts it. NaN if it is not one. */
export function secondsOf(cell: unknown): number {
  if (typeof cell !== 'string' || !MOMENT.test(cell)) return NaN;
  const ms = Date.parse(`${cell.slice(0, 10)}T${cell.slice(11) || '00:00:00'}Z`);
  return Number.isNaN(ms) || !new Date(ms).toISOString().startsWith(cell.slice(0, 10)) ? NaN : ms / 1000;
}

/** The narrowest kind that loses no cell. */
export function storageKind({ scale }: Variable, column: Column): StorageKind {
  const all = (test: (cell: unknown) => boolean) =>
    column.values.every((cell: unknown, row: number) => cellAt(column, row) === null || test(cell));
  if (scale === 'time' && all((cell) => !Number.isNaN(secondsOf(cell)))) return 'time';
  if (scale === 'text') return column.kind === 'number' && !all(() => false) ? 'number' : 'text';
  return column.kind === 'number' || all((cell) => typeof cell === 'number') ? 'number' : 'text';
}
