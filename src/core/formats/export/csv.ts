import { cellAt, type Dataset } from '../../dataset/dataset';
import type { Value } from '../../study/variable';
import { addExcelGuard, addGuard } from '../formula-guard';
import { rowRuns, utf8, type Chunk, type WriteOptions } from './writer';

function quote(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

function nameField(name: string): string {
  return /^[A-Za-z_]\w*$/.test(name) ? name : quote(addGuard(name));
}

/** Every text is quoted and no number is, which lets a reader tell "007" from 7. */
function field(cell: Value | null): string {
  return typeof cell === 'string' ? quote(addGuard(cell)) : String(cell ?? '');
}

/** A small table that is not a dataset, as plain CSV. */
export function csvTable(header: readonly string[], rows: readonly (readonly (Value | null)[])[]): Chunk {
  const lines = [header.map(nameField), ...rows.map((row) => row.map(field))];
  return utf8(lines.map((fields) => `${fields.join(',')}\r\n`).join(''));
}

function* lines(
  dataset: Dataset,
  options: WriteOptions,
  separator: string,
  fieldOf: (cell: Value | null, isTime: boolean) => string,
): Generator<string> {
  const columns = dataset.variables.map(({ name, scale }) => ({
    column: dataset.column(name),
    isTime: scale === 'time',
  }));
  yield `${dataset.variables.map(({ name }) => nameField(name)).join(separator)}\r\n`;
  for (const rows of rowRuns(dataset, options)) {
    yield rows
      .map(
        (row) =>
          `${columns.map(({ column, isTime }) => fieldOf(cellAt(column, row), isTime)).join(separator)}\r\n`,
      )
      .join('');
  }
}

export function* writeCsv(dataset: Dataset, options: WriteOptions): Generator<Chunk> {
  for (const text of lines(dataset, options, ',', field)) yield utf8(text);
}

function utf16(text: string): Chunk {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let at = 0; at < text.length; at++) view.setUint16(at * 2, text.charCodeAt(at), true);
  return new Uint8Array(view.buffer);
}

/** UTF-16 with tabs is the one form that Excel splits and decodes rightly in every locale. */
export function* writeExcelCsv(dataset: Dataset, options: WriteOptions): Generator<Chunk> {
  const excelField = (cell: Value | null, isTime: boolean) => {
    if (typeof cell === 'string') return quote(isTime ? addGuard(cell) : addExcelGuard(cell));
    return options.decimal === 'comma' ? field(cell).replace('.', ',') : field(cell);
  };
  yield utf16('\uFEFF');
  for (const text of lines(dataset, options, '\t', excelField)) yield utf16(text);
}
