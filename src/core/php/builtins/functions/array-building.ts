import { deeper, spend, warn } from '../../context';
import { calculate } from '../../values/arithmetic';
import { checkSize, PhpArray, type Entry } from '../../values/array';
import { lowerAscii, upperAscii } from '../../values/bytes';
import { numericString, toArray, toFloat, toInt, toKey, toNumber, toString } from '../../values/convert';
import { PhpObject } from '../../values/object';
import { Float, isInt, type Key, type Value } from '../../values/value';
import { define, demand } from '../define';
import { span } from '../span';

const { from, list, renumbered } = PhpArray;

const textKey = (value: Value): Key => toKey(isInt(value) ? value : toString(value));

function filled<Item>(length: number, item: (index: number) => Item): Item[] {
  checkSize(length);
  return Array.from({ length }, (_, index) => item(index));
}

function range(start: Value, end: Value, step: Value = 1): PhpArray {
  const stride = Math.abs(toFloat(step));
  const isLetter = (value: Value) =>
    typeof value === 'string' && value !== '' && numericString(value) === undefined;
  const isFloat =
    !Number.isInteger(stride) ||
    [start, end].some((value) => toNumber(value) instanceof Float) ||
    (step instanceof Float && !isLetter(start));
  const areLetters = isLetter(start) && isLetter(end) && Number.isInteger(stride);
  const [first = 0, last = 0] = [start, end].map((value) =>
    areLetters ? toString(value).charCodeAt(0) : toFloat(value),
  );
  const distance = Math.abs(last - first);
  demand(
    distance === 0 || (stride > 0 && stride <= distance),
    'range #3 ($step)',
    'must not exceed the specified range',
  );
  const signed = last < first ? -stride : stride;
  let count = distance === 0 ? 1 : Math.round(distance / stride) + 1;
  if ((first + (count - 1) * signed - last) * signed > 0) count--;
  return list(
    filled(count, (index) => {
      if (areLetters) return String.fromCharCode(first + index * signed);
      return isFloat ? new Float(first + index * signed) : calculate('+', toInt(start), index * signed || 0);
    }),
  );
}

function mergeRecursive(arrays: PhpArray[], depth = 0): PhpArray {
  const merged = new PhpArray();
  const wrap = (value: Value) => (value === null ? list([null]) : toArray(value));
  for (const [key, value] of arrays.flatMap((array) => array.entries())) {
    const present = typeof key === 'string' ? merged.get(key) : undefined;
    if (present !== undefined) merged.set(key, mergeRecursive([wrap(present), wrap(value)], deeper(depth)));
    else merged.set(typeof key === 'string' ? key : merged.nextIndex, value);
  }
  return merged;
}

function replaceRecursive(arrays: PhpArray[], depth = 0): PhpArray {
  const replaced = new PhpArray();
  for (const [key, value] of arrays.flatMap((array) => array.entries())) {
    const present = replaced.get(key);
    const areArrays = present instanceof PhpArray && value instanceof PhpArray;
    replaced.set(key, areArrays ? replaceRecursive([present, value], deeper(depth)) : value);
  }
  return replaced;
}

function column(rows: PhpArray, columnKey: Value, indexKey: Value = null): PhpArray {
  const result = new PhpArray();
  for (const row of rows.values()) {
    const cells = row instanceof PhpArray || row instanceof PhpObject ? toArray(row) : undefined;
    const value = columnKey === null ? row : cells?.get(toKey(columnKey));
    const index = indexKey === null ? undefined : cells?.get(toKey(indexKey));
    if (value !== undefined) result.set(index === undefined ? result.nextIndex : toKey(index), value);
  }
  return result;
}

function keyLikeEntries(array: PhpArray, complaint: string): [Key, Key][] {
  return array.entries().flatMap(([key, value]): [Key, Key][] => {
    if (isInt(value) || typeof value === 'string') return [[toKey(value), key]];
    warn(`${complaint} string and integer values, entry skipped`);
    return [];
  });
}

const unkeyed = (value: Value): Entry => [0, value];
const allEntries = (arrays: PhpArray[]) => arrays.flatMap((array) => array.entries());

export default [
  define('range(mixed $start, mixed $end, int|float $step=)', range),
  define('array_fill(int $start_index, int $count, mixed $value)', (start, count, value) => {
    demand(count >= 0, 'array_fill #2 ($count)', 'must be greater than or equal to 0');
    return from(filled(count, (index): Entry => [toInt(new Float(start + index)), value]));
  }),
  define('array_fill_keys(array $keys, mixed $value)', (keys, value) =>
    from(keys.values().map((key) => [textKey(key), value])),
  ),
  define('array_pad(array $array, int $length, mixed $value)', (array, length, value) => {
    if (Math.abs(length) <= array.size) return array;
    const padding = filled(Math.abs(length) - array.size, () => unkeyed(value));
    return renumbered(length < 0 ? padding.concat(array.entries()) : array.entries().concat(padding));
  }),
  define('array_combine(array $keys, array $values)', (keys, values) => {
    demand(
      keys.size === values.size,
      'array_combine #1 ($keys)',
      'and argument #2 ($values) must have the same number of elements',
    );
    const elements = values.values();
    return from(keys.values().map((key, index) => [textKey(key), elements[index] ?? null]));
  }),
  define('array_values(array $array)', (array) => list(array.values())),
  define('array_flip(array $array)', (array) => from(keyLikeEntries(array, 'array_flip(): Can only flip'))),
  define('array_count_values(array $array)', (array) => {
    const counts = new PhpArray();
    for (const [key] of keyLikeEntries(array, 'array_count_values(): Can only count'))
      counts.set(key, Number(counts.get(key) ?? 0) + 1);
    return counts;
  }),
  define('array_merge(array ...$arrays)', (arrays) => renumbered(allEntries(arrays))),
  define('array_merge_recursive(array ...$arrays)', mergeRecursive),
  define('array_replace(array $array, array ...$replacements)', (array, rest) =>
    from(allEntries([array, ...rest])),
  ),
  define('array_replace_recursive(array $array, array ...$replacements)', (array, rest) =>
    replaceRecursive([array, ...rest]),
  ),
  define('array_reverse(array $array, bool $preserve_keys=)', (array, keepKeys) =>
    (keepKeys ? from : renumbered)(array.entries().reverse()),
  ),
  define(
    'array_slice(array $array, int $offset, ?int $length=, bool $preserve_keys=)',
    (array, offset, length, keepKeys) =>
      (keepKeys ? from : renumbered)(array.entries(...span(array.size, offset, length))),
  ),
  define('array_chunk(array $array, int $length, bool $preserve_keys=)', (array, length, keepKeys) => {
    demand(length > 0, 'array_chunk #2 ($length)', 'must be greater than 0');
    const entries = array.entries();
    return list(
      filled(Math.ceil(array.size / length), (index) => {
        spend(5);
        const chunk = entries.slice(index * length, (index + 1) * length);
        return keepKeys ? from(chunk) : list(chunk.map(([, value]) => value));
      }),
    );
  }),
  define('array_column(array $array, mixed $column_key, mixed $index_key=)', column),
  define('array_change_key_case(array $array, int $case=)', (array, upper) =>
    from(
      array
        .entries()
        .map(([key, value]) => [isInt(key) ? key : (upper ? upperAscii : lowerAscii)(key), value]),
    ),
  ),

  define('array_push(array &$array, mixed ...$values)', (array, values) => {
    for (const value of values) array.push(value);
    return array.size;
  }),
  define('array_pop(array &$array)', (array) => {
    const key = array.keyAt(array.end - 1);
    const last = array.valueAt(array.end - 1);
    if (key !== undefined) array.remove(key);
    if (typeof key === 'number' && key + 1 === array.nextIndex) array.nextIndex = key;
    array.cursor = 0;
    return last;
  }),
  define('array_shift(array &$array)', (array) => array.shift()),
  define('array_unshift(array &$array, mixed ...$values)', (array, values) => {
    array.become(renumbered(values.map(unkeyed).concat(array.entries())));
    return array.size;
  }),
  define(
    'array_splice(array &$array, int $offset, ?int $length=, mixed $replacement=)',
    (array, offset, length, replacement = null) => {
      const [start, end] = span(array.size, offset, length);
      const entries = array.entries();
      const inserted = toArray(replacement).values().map(unkeyed);
      array.become(renumbered(entries.slice(0, start).concat(inserted, entries.slice(end))));
      return renumbered(entries.slice(start, end));
    },
  ),
];
