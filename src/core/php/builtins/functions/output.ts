import { deeper, running, spend } from '../../context';
import { PhpArray } from '../../values/array';
import { toArray, toString, typeName } from '../../values/convert';
import { formatFloat } from '../../values/float-format';
import { classOf, PhpObject } from '../../values/object';
import { Float, isInt, MIN_INT, type Key, type Value } from '../../values/value';
import { define } from '../define';
import { joined, replaceEach } from '../text';

const STEPS_PER_LINE = 10;

/** The lines for an array's or object's entries; undefined for any other value. */
function entryLines(value: Value, line: (key: Key, element: Value) => string): string | undefined {
  if (!(value instanceof PhpArray || classOf(value))) return undefined;
  const entries = value instanceof PhpArray || value instanceof PhpObject ? toArray(value).entries() : [];
  return joined(
    entries.map(([key, element]) => {
      const text = line(key, element);
      spend(STEPS_PER_LINE + text.length / 16);
      return text;
    }),
  );
}

function printR(value: Value, depth = 0): string {
  const indent = ' '.repeat(8 * depth);
  const lines = entryLines(
    value,
    (key, element) => `${indent}    [${key}] => ${printR(element, deeper(depth))}\n`,
  );
  if (lines === undefined) return toString(value);
  return `${classOf(value) ? `${classOf(value)} Object` : 'Array'}\n${indent}(\n${lines}${indent})\n`;
}

function varExport(value: Value, depth = 0, indent = ''): string {
  const inner = indent + (classOf(value) ? '   ' : '  ');
  const lines = entryLines(value, (key, element) => {
    const opening = element instanceof PhpArray || classOf(element) ? `\n${indent}  ` : '';
    return `${inner}${varExport(key)} => ${opening}${varExport(element, deeper(depth), `${indent}  `)},\n`;
  });
  if (lines !== undefined) return `${classOf(value) ? '(object) array(' : 'array ('}\n${lines}${indent})`;
  if (value instanceof Float) return formatFloat(value.value).replace(/^-?\d+$/, '$&.0');
  if (value === MIN_INT) return `${MIN_INT + 1n}-1`;
  if (typeof value !== 'string') return value === null ? 'NULL' : String(value);
  return `'${replaceEach(value, /['\\\0]/g, (byte) => (byte === '\0' ? `' . "\\0" . '` : `\\${byte}`))}'`;
}

function varDump(value: Value, depth = 0): string {
  const indent = '  '.repeat(depth);
  const lines = entryLines(
    value,
    (key, element) =>
      `${indent}  [${isInt(key) ? key : `"${key}"`}]=>\n${indent}  ${varDump(element, deeper(depth))}`,
  );
  if (lines !== undefined)
    return `${classOf(value) ? `object(${classOf(value)})#1 ` : 'array'}(${toArray(value).size}) {\n${lines}${indent}}\n`;
  if (typeof value === 'string') return `string(${value.length}) "${value}"\n`;
  return value === null
    ? 'NULL\n'
    : `${typeName(value)}(${value instanceof Float ? formatFloat(value.value) : value})\n`;
}

function echo<Result>(text: string, result: Result): Result {
  running().echo(text);
  return result;
}

const takeBuffer = () => running().outputBuffers.pop() ?? false;

export default [
  define('print_r(mixed $value, bool $return=)', (value, returns) =>
    returns ? printR(value) : echo(printR(value), true),
  ),
  define('var_export(mixed $value, bool $return=)', (value, returns) =>
    returns ? varExport(value) : echo(varExport(value), null),
  ),
  define('var_dump(mixed $value, mixed ...$values)', (first, rest) =>
    echo(joined([first, ...rest].map((value) => varDump(value))), null),
  ),
  define('ob_start()', () => running().outputBuffers.push('') > 0),
  define('ob_get_contents()', () => running().outputBuffers.at(-1) ?? false),
  define('ob_get_clean()', takeBuffer),
  define('ob_end_clean()', () => takeBuffer() !== false),
  define('ob_end_flush()', () => {
    const held = takeBuffer();
    return held !== false && echo(held, true);
  }),
];
