import { cellAt, type Dataset } from '../../dataset/dataset';
import { rowRuns, utf8, type Chunk, type WriteOptions } from './writer';

/** A list of rows keyed by variable, one row a line. */
export function* writeJson(dataset: Dataset, options: WriteOptions): Generator<Chunk> {
  const columns = dataset.variables.map(({ name }) => ({
    key: `${JSON.stringify(name)}:`,
    column: dataset.column(name),
  }));
  const line = (row: number) => {
    const members = columns.map(({ key, column }) => key + JSON.stringify(cellAt(column, row)));
    return `${row === 0 ? '' : ','}\n{${members.join(',')}}`;
  };
  yield utf8('[');
  for (const rows of rowRuns(dataset, options)) yield utf8(rows.map(line).join(''));
  yield utf8('\n]\n');
}
