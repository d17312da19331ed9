import { cellAt, type Dataset } from '../../dataset/dataset';
import type { Value } from '../../study/variable';
import { writeWorkbook } from './workbook';
import { joinChunks, rowRuns, type Chunk, type WriteOptions } from './writer';

const WIDTH = { least: 10, time: 20, text: 24, most: 60 };

/** Names and labels in two frozen rows, as in SoSci's workbooks. */
export function writeXlsx(dataset: Dataset, options: WriteOptions): Generator<Chunk> {
  const { variables } = dataset;
  const columns = variables.map(({ name }) => dataset.column(name));
  function* runs() {
    for (const rows of rowRuns(dataset, options))
      yield rows.map((row) => columns.map((column) => cellAt(column, row)));
  }
  return writeWorkbook({
    name: 'Data',
    headings: [variables.map(({ name }) => name), variables.map(({ name, label }) => label || name)],
    widths: variables.map(({ name, scale }) =>
      Math.max(name.length + 3, scale === 'time' || scale === 'text' ? WIDTH[scale] : WIDTH.least),
    ),
    timeColumns: new Set(variables.flatMap(({ scale }, column) => (scale === 'time' ? [column] : []))),
    runs: runs(),
  });
}

/** A table that is not a dataset, as a workbook. */
export function xlsxTable(
  header: readonly string[],
  rows: readonly (readonly (Value | null)[])[],
  name = 'Table',
): Chunk {
  const width = rows.reduce((most, row) => Math.max(most, row.length), header.length);
  const widths = Array.from({ length: width }, (_, column) => {
    const lengths = [header, ...rows.slice(0, 100)].map((row) => String(row[column] ?? '').length + 2);
    return Math.min(Math.max(WIDTH.least, ...lengths), WIDTH.most);
  });
  return joinChunks([...writeWorkbook({ name, headings: [header], widths, runs: [rows] })]);
}
