import { cellAt, type Column, type Dataset } from '../../dataset/dataset';
import type { Value, ValueLabel, Variable } from '../../study/variable';
import { markedLabels } from './listings';
import { storageKind } from './storage-kind';
import { utf8, type Chunk, type WriteOptions } from './writer';

/** R parses no literal with Unicode escapes above 10,000 characters, and its console no line above 4,096 bytes. */
const CHARACTERS_PER_LITERAL = 300;
const NUMBERS_PER_LINE = 60;

const OPENING = `# A labelled dataset from Canvass. source() this file to get the data frame \`ds\`.
# Variable labels: comment(ds$X). Value labels: levels(ds$X) for selections, attr(ds$X, "1") for scales.
# Labels of missing codes begin with [NA]. Times are as the devices' clocks showed them, held as UTC.

ds <- local({
columns <- list()
numbers <- function(text) scan(text = text, quiet = TRUE)
times <- function(text) as.POSIXct(ifelse(nchar(text) == 10, paste(text, "00:00:00"), text),
  format = "%Y-%m-%d %H:%M:%S", tz = "UTC")
add <- function(name, label, values, ...) {
  values <- structure(values, ..., class = c("avector", class(values)))
  if (nzchar(label)) comment(values) <- label
  columns[[name]] <<- values
}
`;

const closing = (size: number) => `
structure(columns, class = "data.frame", row.names = .set_row_names(${size}L))
})

# The class "avector" keeps a column's labels when rows are selected.
as.data.frame.avector <- as.data.frame.vector
\`[.avector\` <- function(x, ...) {
  part <- NextMethod()
  mostattributes(part) <- attributes(x)
  part
}
`;

/** Only plain ASCII stands for itself, so no text can end its literal and no locale can misread it. */
function escape(character: string): string {
  if (/[ !#-[\]-~]/.test(character)) return character;
  if (character === '"' || character === '\\') return `\\${character}`;
  const code = /[\0\p{Cs}]/u.test(character) ? 0xfffd : (character.codePointAt(0) ?? 0);
  return code > 0xffff ? `\\U{${code.toString(16)}}` : `\\u{${code.toString(16)}}`;
}

function literal(text: string): string {
  const characters = Array.from(text, escape);
  const pieces: string[] = [];
  for (let at = 0; at === 0 || at < characters.length; at += CHARACTERS_PER_LITERAL) {
    pieces.push(`"${characters.slice(at, at + CHARACTERS_PER_LITERAL).join('')}"`);
  }
  return pieces.length > 1 ? `paste0(${pieces.join(',\n  ')})` : pieces.join('');
}

function texts(cells: readonly (Value | null)[]): string {
  return `as.character(c(\n  ${cells.map((cell) => (cell === null ? 'NA' : literal(String(cell)))).join(',\n  ')}))`;
}

function numbers(cells: readonly (Value | null)[]): string {
  const spelled = cells.map(
    (cell, at) => (at % NUMBERS_PER_LINE === 0 ? '\n  ' : ' ') + String(cell ?? 'NA'),
  );
  return `numbers("${spelled.join('')}")`;
}

/** R merges levels with the same label, and drops values that have none. */
function levelsOf(labels: ValueLabel[], cells: readonly (Value | null)[]): ValueLabel[] {
  const labelled = new Set(labels.map(({ code }) => code));
  const others = [...new Set(cells)]
    .filter((cell) => typeof cell === 'number')
    .filter((code) => !labelled.has(code));
  const levels = [...labels, ...others.sort((a, b) => a - b).map((code) => ({ code, label: String(code) }))];
  const uses = new Map<string, number>();
  for (const { label } of levels) uses.set(label, (uses.get(label) ?? 0) + 1);
  return levels.map(({ code, label }) => ({
    code,
    label: uses.get(label) === 1 ? label : `${label} (${code})`,
  }));
}

/** The values and their attributes, as arguments of the script's `add`. */
function valueArguments(variable: Variable, column: Column, size: number): string[] {
  const cells = Array.from({ length: size }, (_, row) => cellAt(column, row));
  const kind = storageKind(variable, column);
  if (kind !== 'number') return [kind === 'time' ? `times(${texts(cells)})` : texts(cells)];

  const labels = markedLabels(variable);
  if (variable.scale === 'nominal' && labels.length > 0) {
    const levels = levelsOf(labels, cells);
    const codes = levels.map(({ code }) => code).join(',\n  ');
    return [
      `factor(${numbers(cells)},\n  levels = c(${codes}),\n  labels = ${texts(levels.map(({ label }) => label))})`,
    ];
  }
  const [no, yes] = variable.scale === 'bool' ? [0, 1] : [1, 2];
  const isLogical = ['bool', 'dichotomous'].includes(variable.scale);
  if (isLogical && cells.every((cell) => cell === null || cell === no || cell === yes)) {
    const answers = labels.filter(({ code }) => code === no || code === yes);
    return [
      `${numbers(cells)} == ${yes}`,
      ...answers.map(({ code, label }) => `"${code === yes ? 'T' : 'F'}" = ${literal(label)}`),
    ];
  }
  return [numbers(cells), ...labels.map(({ code, label }) => `"${code}" = ${literal(label)}`)];
}

/** One script that holds the data and labels its columns in the way of SoSci's, which volker reads. */
export function* writeRScript(dataset: Dataset, { onProgress }: WriteOptions): Generator<Chunk> {
  yield utf8(OPENING);
  for (const [at, variable] of dataset.variables.entries()) {
    const values = valueArguments(variable, dataset.column(variable.name), dataset.size);
    yield utf8(`\nadd(${literal(variable.name)}, ${literal(variable.label)},\n  ${values.join(',\n  ')})\n`);
    onProgress?.((at + 1) / dataset.variables.length);
  }
  yield utf8(closing(dataset.size));
}
