import type { Value } from '../study/variable';
import { rowsWhere, type Rows } from './columns';
import { cellAt, type Column } from './dataset';

const collator = new Intl.Collator(undefined, { numeric: true });

function ascending(a: Value, b: Value): number {
  if (typeof a === 'number') return typeof b === 'number' ? a - b : -1;
  return typeof b === 'number' ? 1 : collator.compare(a, b);
}

/** Empty cells come last in either direction, and equal ones keep their order. */
export function sortRows(column: Column, descending: boolean): Rows {
  const size = column.values.length;
  const cells = Array.from({ length: size }, (_, row) => cellAt(column, row));
  const distinct = [...new Set(cells)].filter((cell) => cell !== null).sort(ascending);
  const ranks = new Map<Value | null, number>(
    (descending ? distinct.reverse() : distinct).map((value, rank) => [value, rank]),
  );
  const rankOfRow = Int32Array.from(cells, (cell) => ranks.get(cell) ?? size);
  return rowsWhere(size, () => true).sort((a, b) => (rankOfRow[a] ?? 0) - (rankOfRow[b] ?? 0) || a - b);
}
