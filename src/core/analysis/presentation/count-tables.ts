import type { Result } from '../analyse';
import { share } from '../statistics/summary';
import { alphaNotes, focusNotes, namedGroups, type FocusResult } from './notes';
import type { Style } from './style';
import type { Table } from './table';

export type TableBody = Omit<Table, 'title'>;

const shareColumn = (label: string) => ({ label, parts: ['%', 'n'] });

function shareCell({ bracketed, percent, count }: Style, n: number | undefined, total: number | undefined) {
  return bracketed(percent(share(n ?? 0, total ?? 0)), count(n));
}

export function frequencyTable({ rows, n }: Result<'counts_one'>, style: Style): TableBody {
  const { words, count, percent, interval, display } = style;
  const optional = <T>(entry: T) => (display.intervals ? [entry] : []);
  return {
    stub: '',
    columns: [{ label: 'n' }, { label: words.share }, ...optional(style.intervalColumn)],
    rows: [
      ...rows.map((row) => ({
        label: row.label,
        cells: [count(row.n), percent(row.p), ...optional(interval(row, percent))],
      })),
      {
        label: words.total,
        cells: [count(n), percent(share(n, n)), ...optional(style.text(''))],
        isTotal: true,
      },
    ],
    notes: [],
  };
}

export function crossTable(result: Result<'counts_one_grouped'>, style: Style): TableBody {
  const { n, rows, groups, counts, rowTotals, groupTotals } = result;
  const { words, display } = style;
  const cells = (own: number[], rowTotal: number) =>
    [...own, rowTotal].map((count, at) =>
      shareCell(style, count, { total: n, rows: rowTotal, groups: groupTotals[at] ?? n }[display.shareOf]),
    );
  return {
    stub: '',
    columns: [...groups.map(({ label }) => label), words.total].map(shareColumn),
    rows: [
      ...rows.map(({ label }, at) => ({ label, cells: cells(counts[at] ?? [], rowTotals[at] ?? 0) })),
      { label: words.total, cells: cells(groupTotals, n), isTotal: true },
    ],
    notes: [`${words.shareOf[display.shareOf]}.`],
  };
}

export function batteryCountTable(result: Result<'counts_items'>, style: Style): TableBody {
  return {
    stub: style.words.item,
    columns: [...result.categories.map(({ label }) => shareColumn(label)), { label: 'n' }],
    rows: result.items.map((item, at) => ({
      label: style.itemLabel(item),
      cells: [
        ...(result.counts[at] ?? []).map((count) => shareCell(style, count, item.n)),
        style.count(item.n),
      ],
    })),
    notes: [...(result.labelsDiffer ? [style.words.labelsDiffer] : []), ...alphaNotes(result, style)],
  };
}

export function focusTable(result: FocusResult, style: Style): TableBody {
  const columns = [...namedGroups(result, style), { label: style.words.total, n: result.n }];
  return {
    stub: style.words.item,
    columns: columns.map((group) => shareColumn(style.sized(group))),
    rows: result.items.map((item, at) => ({
      label: style.itemLabel(item),
      cells: [
        ...(result.counts[at] ?? []).map((count, group) =>
          shareCell(style, count, result.cellN[at]?.[group]),
        ),
        shareCell(style, item.totalCount, item.n),
      ],
    })),
    notes: [...focusNotes(result, style), ...alphaNotes(result, style)],
  };
}
