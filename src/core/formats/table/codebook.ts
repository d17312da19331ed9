import type { Column, Dataset } from '../../dataset/dataset';
import { Refusal } from '../../refusal';
import { NOT_ANSWERED, type Scale, type ValueLabel, type Variable } from '../../study/variable';
import { nameFinder } from './names';
import { meansNoValue, readBoolean, readNumber } from './numbers';
import type { ReadOptions } from './read-options';
import { readTable, type Table } from './read-table';

/** What a file says of one variable. Whatever it leaves out stays as it is. */
export type CodebookEntry = Pick<Variable, 'name'> &
  Partial<Pick<Variable, 'label' | 'scale' | 'valueLabels' | 'missingCodes'>>;

/** SoSci's two listings make one codebook when joined: `[...variables, ...values]`. */
export type Codebook = CodebookEntry[];

const SOSCI_SCALES: Scale[] = ['metric', 'ordinal', 'nominal', 'dichotomous', 'text', 'time', 'bool'];
const R_SCALES = new Map<string, Scale>([
  ['numeric', 'metric'],
  ['integer', 'metric'],
  ['double', 'metric'],
  ['factor', 'nominal'],
  ['ordered', 'ordinal'],
  ['character', 'text'],
  ['logical', 'bool'],
  ['posixct', 'time'],
  ['date', 'time'],
]);

/** volker takes these as missing in any column that has a value label. */
const USUAL_MISSING_CODES = [NOT_ANSWERED, -2, -1];
const MISSING_LABEL = /^(\[NA\]|\[no answer\]$|keine Angabe$)/;

/** SoSci's residual options are negative; a scale that runs from -3 to 3 has a 0 as well. */
function missingCodesOf(valueLabels: ValueLabel[]): number[] {
  const codes = new Set(valueLabels.map(({ code }) => code));
  const isScalePoint = (code: number) =>
    [0, code, -code].every((point) => codes.has(point)) && (code === -1 || codes.has(code + 1));
  const residual = [-3, -2, -1].filter((code) => codes.has(code));
  const labelled = valueLabels.filter(({ label }) => MISSING_LABEL.test(label)).map(({ code }) => code);
  const usual = [...USUAL_MISSING_CODES, ...residual].filter((code) => !isScalePoint(code));
  return [...new Set([...usual, ...labelled])].sort((a, b) => a - b);
}

function withMissingCodes(entry: CodebookEntry): CodebookEntry {
  if (!entry.valueLabels) return entry;
  const missingCodes = missingCodesOf(entry.valueLabels);
  const valueLabels = entry.valueLabels
    .filter(({ label }) => label !== '[NA]')
    .map(({ code, label }) => ({ code, label: label.replace(/^\[NA\] +/, '') }));
  // R's class `numeric` covers rating scales too, which their labels give away.
  const isRating = entry.scale === 'metric' && valueLabels.some(({ code }) => !missingCodes.includes(code));
  return { ...entry, valueLabels, missingCodes, ...(isRating && { scale: 'ordinal' }) };
}

function readEntries(table: Table): Codebook {
  const find = nameFinder(table.header);
  const field = (...names: string[]) => {
    const column = names.map(find).find((index) => index >= 0);
    return column === undefined ? undefined : (row: string[]) => row[column] ?? '';
  };
  const nameOf = field('VAR', 'item_name');
  const labelOf = field('LABEL', 'item_label');
  const typeOf = field('TYPE', 'item_class');
  const codeOf = field('RESPONSE', 'value_name');
  const meaningOf = field('MEANING', 'value_label');
  if (!nameOf || !(labelOf ?? (codeOf && meaningOf))) {
    throw new Refusal(
      'This is not a codebook. It needs the columns VAR and LABEL, or VAR, RESPONSE and MEANING, ' +
        `or item_name and item_label; it has ${table.header.slice(0, 8).join(', ')}.`,
    );
  }

  const entries = new Map<string, CodebookEntry>();
  const given = (text = '') => (text === 'NA' ? '' : text);
  table.rows.forEach((row, at) => {
    const name = nameOf(row).trim();
    const place = `Row ${table.rowNumbers[at]}`;
    if (name === '') throw new Refusal(`${place} of the codebook names no variable.`);
    const entry = entries.get(name) ?? { name };
    entries.set(name, entry);
    const label = given(labelOf?.(row));
    if (label) entry.label = label;
    const type = given(typeOf?.(row)).trim().toLowerCase();
    const scale = SOSCI_SCALES.find((known) => known === type) ?? R_SCALES.get(type);
    if (scale) entry.scale = scale;

    // volker lists a factor's levels by their text alone, in the order of their codes.
    const codeText = given(codeOf?.(row).trim()) || given(meaningOf?.(row));
    if (codeText === '') return;
    const labels = (entry.valueLabels ??= []);
    const readings = readNumber(codeText);
    const code = readings?.point ?? readings?.comma ?? Number(readBoolean(codeText) ?? labels.length + 1);
    const meaning = given(meaningOf?.(row)) || codeText;
    const earlier = labels.find((other) => other.code === code);
    if (earlier && earlier.label !== meaning) {
      throw new Refusal(`${place}: code ${code} of ${name} is both "${earlier.label}" and "${meaning}".`);
    }
    if (!earlier) labels.push({ code, label: meaning });
  });
  return [...entries.values()].map(withMissingCodes);
}

/** Reads SoSci's variable listing, its value listing, or a volker codebook. */
export async function readCodebook(bytes: Uint8Array, options: ReadOptions = {}): Promise<Codebook> {
  return readEntries(await readTable(bytes, { header: 'yes', labels: 'no', totals: 'keep', ...options }));
}

/** The variables with the codebook's labels, scales and missing codes. Later entries win. */
export function labelVariables(variables: readonly Variable[], codebook: Codebook): Variable[] {
  const labelled = [...variables];
  const find = nameFinder(variables.map(({ name }) => name));
  for (const { name, ...facts } of codebook) {
    const at = find(name);
    const variable = labelled[at];
    if (variable) labelled[at] = { ...variable, ...facts };
  }
  return labelled;
}

/** Turns numbers that were saved as text, and labels that were saved in place of codes, into numbers. */
function coded(column: Column, { scale, valueLabels }: Variable): Column {
  if (column.kind === 'number' || scale === 'text' || scale === 'time') return column;
  const codes = new Map(valueLabels.map(({ code, label }) => [label, code]));
  const values = new Float64Array(column.values.length);
  for (const [row, cell] of column.values.entries()) {
    if (typeof cell !== 'string') values[row] = cell ?? NaN;
    else {
      const code = String(Number(cell)) === cell ? Number(cell) : codes.get(cell.replace(/^\[NA\] +/, ''));
      if (code === undefined && !meansNoValue(cell)) return column;
      values[row] = code ?? NaN;
    }
  }
  return { kind: 'number', values };
}

export function applyCodebook(dataset: Dataset, codebook: Codebook): Dataset {
  const variables = labelVariables(dataset.variables, codebook);
  const relabelled = new Map(
    variables.filter((variable, at) => variable !== dataset.variables[at]).map((each) => [each.name, each]),
  );
  const columns = new Map<string, Column>();
  return {
    size: dataset.size,
    variables,
    column(name) {
      const variable = relabelled.get(name);
      if (!variable) return dataset.column(name);
      const column = columns.get(name) ?? coded(dataset.column(name), variable);
      columns.set(name, column);
      return column;
    },
  };
}
