import { spend } from '../../context';
import { PhpArray } from '../../values/array';
import { order } from '../../values/compare';
import { toInt } from '../../values/convert';
import { Float, type Value } from '../../values/value';
import { define } from '../define';
import { characterSet } from '../text';

const STEPS_PER_PIECE = 20;

const CONVERSIONS: Record<string, [pattern: RegExp, convert: (text: string) => Value]> = {
  d: [/^[+-]?\d+/, toInt],
  u: [/^\d+/, toInt],
  x: [/^[\da-f]{1,13}/i, (text) => parseInt(text, 16)],
  f: [/^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?/i, (text) => new Float(Number(text))],
  s: [/^[^ \t-\r]+/, String],
  c: [/^[^]/, String],
};

/** The longest start of the text that a list like `[^a-z]` allows. */
function leadingRun(text: string, list: string): string {
  const set = characterSet(list.replace(/^\[\^?|\]$/g, '').replace(/(?!^)-(?!$)/g, '..'));
  const end = [...text].findIndex((byte) => set.has(byte) === list.startsWith('[^'));
  return end < 0 ? text : text.slice(0, end);
}

/** Null stands for each conversion after the first mismatch. */
function scan(text: string, format: string): Value[] {
  const values = [];
  let rest: string | undefined = text;
  for (const [piece, skips, width, type] of format.matchAll(
    /%(\*?)(\d*)([duxfsc]|\[[^\]]{1,99}\])|%%|[^]/g,
  )) {
    spend(STEPS_PER_PIECE + (rest?.length ?? 0));
    if (!type) {
      const byte = piece.charAt(0);
      rest = /\s/.test(byte) ? rest?.trimStart() : rest?.startsWith(byte) ? rest.slice(1) : undefined;
      continue;
    }
    const [pattern, convert = String] = CONVERSIONS[type] ?? [];
    if (pattern && type !== 'c') rest = rest?.trimStart();
    const field: string = rest?.slice(0, Number(width) || undefined) ?? '';
    const found: string | undefined = pattern ? pattern.exec(field)?.[0] : leadingRun(field, type);
    rest = found ? rest?.slice(found.length) : undefined;
    if (!skips) values.push(found ? convert(found) : null);
  }
  return values;
}

const VERSION_OPERATORS = [/^(<=?|l[te]|!=|<>|ne)$/, /^([<>=]?=|[lg]e|eq)$/, /^(>=?|g[te]|!=|<>|ne)$/];

function compareVersions(left: string, right: string): number {
  spend(left.length + right.length);
  const [first = [], second = []] = [left, right].map((version) => version.match(/\d+/g)?.map(Number));
  const differences = first.map((number, index) => order(number, second[index] ?? -1));
  return differences.find(Boolean) ?? order(first.length, second.length);
}

export default [
  define('sscanf(string $string, string $format, mixed &...$vars)', (text, format, variables) => {
    const values = scan(text, format);
    if (variables.length === 0) return PhpArray.list(values);
    const found = values.filter((value) => value !== null);
    found.forEach((value, index) => variables[index]?.set(value));
    return found.length;
  }),
  define(
    'version_compare(string $version1, string $version2, ?string $operator=)',
    (left, right, operator) => {
      const result = compareVersions(left, right);
      return operator === undefined ? result : Boolean(VERSION_OPERATORS[result + 1]?.test(operator));
    },
  ),
];
