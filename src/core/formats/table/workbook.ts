import { zipSync, type UnzipFileInfo, type Unzipped } from 'fflate';
import readWorkbookFile from 'read-excel-file/universal';
import { Refusal } from '../../refusal';
import { unzip } from '../unzip';
import type { Grid } from './grid';
import { checkTableSize, checkUnpackedSize } from './limits';
import { OpenQuestion } from './question';
import type { ReadOptions } from './read-options';
import { typedGrid } from './typed-grid';

interface Sheet {
  sheet: string;
  data: unknown[][];
}

const DAMAGED = 'The workbook is damaged or cut off. Open it in a spreadsheet program and save it again.';

/** Unpacks no more than the sizes that the archive declares, so that a zip bomb ends here. */
function unpack(bytes: Uint8Array): Unzipped {
  let unpackedBytes = 0;
  const isPart = ({ name, originalSize }: UnzipFileInfo) => {
    if (!/\.(xml|rels)$/.test(name)) return false;
    checkUnpackedSize((unpackedBytes += originalSize));
    return true;
  };
  return unzip(bytes, isPart, DAMAGED);
}

/** The library fills the whole rectangle up to the last cell, however few cells lie in it. */
function checkExtent(sheetXml: Uint8Array): void {
  let [rows, columns] = [0, 0];
  const cells = /<(?:\w+:)?(?:c|row) [^>]*?\br="([A-Z]*)(\d+)"/g;
  for (const [, letters = '', digits] of new TextDecoder().decode(sheetXml).matchAll(cells)) {
    let column = 0;
    for (let at = 0; at < letters.length; at++) column = column * 26 + letters.charCodeAt(at) - 64;
    columns = Math.max(columns, column);
    rows = Math.max(rows, Number(digits));
  }
  checkTableSize(rows, columns);
}

async function readSheets(bytes: Uint8Array): Promise<Sheet[]> {
  const parts = unpack(bytes);
  if (!Object.keys(parts).some((name) => name.startsWith('xl/'))) {
    throw new Refusal('This zip file is not an Excel workbook. Unpack it, or save the table as XLSX or CSV.');
  }
  for (const [name, xml] of Object.entries(parts)) if (name.includes('worksheets/')) checkExtent(xml);
  try {
    // Stored without compression: the library would unpack in nested workers, which our policy forbids.
    return await readWorkbookFile(new Blob([zipSync(parts, { level: 0 }) as Uint8Array<ArrayBuffer>]), {
      trim: false,
    });
  } catch {
    throw new Refusal(DAMAGED);
  }
}

function chooseSheet(sheets: Sheet[], wanted: string | undefined): Sheet | undefined {
  const filled = sheets.filter(({ data }) => data.length > 0);
  const choices = filled.map(({ sheet }) => sheet);
  if (wanted !== undefined) {
    const chosen = sheets.find(({ sheet }) => sheet.toLowerCase() === wanted.toLowerCase());
    if (chosen) return chosen;
    throw new Refusal(`The workbook has no sheet "${wanted}". It has: ${choices.join(', ')}.`);
  }
  const [first] = filled;
  if (!first || filled.length === 1 || first.data[0]?.[0] === 'CASE') return first;
  throw new OpenQuestion({ option: 'sheet', row: 1, value: first.sheet, choices });
}

export async function readWorkbook(bytes: Uint8Array, options: ReadOptions): Promise<Grid> {
  return typedGrid('workbook', chooseSheet(await readSheets(bytes), options.sheet)?.data ?? []);
}
