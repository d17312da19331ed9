import { deeper, spend } from '../../context';
import { callBack } from '../../runtime/calls';
import { writable } from '../../runtime/places';
import { calculate } from '../../values/arithmetic';
import { PhpArray } from '../../values/array';
import { identical, looselyEqual } from '../../values/compare';
import { toBool, toKey, toNumber } from '../../values/convert';
import type { Callable, Key, Numeric, Value } from '../../values/value';
import { FLAGS } from '../constants';
import { define } from '../define';

const { from, list } = PhpArray;

function countDeep(array: PhpArray, depth = 0): number {
  return array
    .values()
    .reduce<number>(
      (sum, value) => sum + (value instanceof PhpArray ? countDeep(value, deeper(depth)) : 0),
      array.size,
    );
}

function search(needle: Value, array: PhpArray, strict?: boolean): Key | false {
  for (let position = 0; position < array.end; position++) {
    spend(0.5);
    const key = array.keyAt(position);
    if (key !== undefined && (strict ? identical : looselyEqual)(array.valueAt(position), needle)) return key;
  }
  return false;
}

const fold = (operator: '+' | '*', start: number) => (array: PhpArray) =>
  array
    .values()
    .reduce<Numeric>(
      (total, value) => (value instanceof PhpArray ? total : calculate(operator, total, toNumber(value))),
      start,
    );

function current(array: PhpArray): Value {
  const position = array.seek(array.cursor, 1);
  return position < array.end ? array.valueAt(position) : false;
}

function moveCursor(array: PhpArray, position: number, direction: 1 | -1): Value {
  const found = array.seek(position, direction);
  array.cursor = found < 0 ? array.end : found;
  return current(array);
}

const advance = (direction: 1 | -1) => (array: PhpArray) => {
  const position = array.seek(array.cursor, 1);
  return position < array.end && moveCursor(array, position + direction, direction);
};

function map(callback: Callable | undefined, first: PhpArray, others: PhpArray[]): PhpArray {
  if (others.length === 0) return callback ? first.map((value) => callBack(callback, value)) : first;
  const columns = [first, ...others].map((array) => array.values());
  const length = columns.reduce((longest, values) => Math.max(longest, values.length), 0);
  return list(
    Array.from({ length }, (_, index) => {
      const row = columns.map((values) => values[index] ?? null);
      spend(row.length);
      return callback ? callBack(callback, ...row) : list(row);
    }),
  );
}

function walk(array: PhpArray, callback: Callable, extra: Value | undefined, depth?: number): true {
  for (const [key, value] of array.entries()) {
    if (depth !== undefined && value instanceof PhpArray) {
      const inner = writable(value);
      array.set(key, inner);
      walk(inner, callback, extra, deeper(depth));
    } else callBack(callback, array.reference(key), key, ...(extra === undefined ? [] : [extra]));
  }
  return true;
}

export default [
  define('count|sizeof(Countable|array $value, int $mode=)', (array, deep) =>
    deep ? countDeep(array) : array.size,
  ),
  define('array_keys(array $array, mixed $filter_value=, bool $strict=)', (array, wanted, strict) =>
    list(
      array
        .entries()
        .filter(([, value]) => wanted === undefined || (strict ? identical : looselyEqual)(value, wanted))
        .map(([key]) => key),
    ),
  ),
  define('array_key_exists|key_exists(mixed $key, array $array)', (key, array) => array.has(toKey(key))),
  define('array_key_first(array $array)', (array) => array.keyAt(array.seek(0, 1)) ?? null),
  define('array_key_last(array $array)', (array) => array.keyAt(array.end - 1) ?? null),
  define('array_is_list(array $array)', (array) => array.isList()),
  define('array_search(mixed $needle, array $haystack, bool $strict=)', search),
  define('in_array(mixed $needle, array $haystack, bool $strict=)', (...args) => search(...args) !== false),
  define('array_sum(array $array)', fold('+', 0)),
  define('array_product(array $array)', fold('*', 1)),

  define('current|pos(array $array)', current),
  define('key(array $array)', (array) => array.keyAt(array.seek(array.cursor, 1)) ?? null),
  define('reset(array &$array)', (array) => moveCursor(array, 0, 1)),
  define('end(array &$array)', (array) => moveCursor(array, array.end - 1, -1)),
  define('next(array &$array)', advance(1)),
  define('prev(array &$array)', advance(-1)),

  define('array_map(?callable $callback, array $array, array ...$arrays)', map),
  define('array_filter(array $array, ?callable $callback=, int $mode=)', (array, callback, mode) =>
    from(
      array.entries().filter(([key, value]) => {
        const args = mode === FLAGS.ARRAY_FILTER_USE.KEY ? [key] : mode ? [value, key] : [value];
        return toBool(callback ? callBack(callback, ...args) : value);
      }),
    ),
  ),
  define(
    'array_reduce(array $array, callable $callback, mixed $initial=)',
    (array, callback, initial = null) =>
      array.values().reduce((carry, value) => callBack(callback, carry, value), initial),
  ),
  define('array_walk(array &$array, callable $callback, mixed $arg=)', (array, callback, extra) =>
    walk(array, callback, extra),
  ),
  define('array_walk_recursive(array &$array, callable $callback, mixed $arg=)', (array, callback, extra) =>
    walk(array, callback, extra, 0),
  ),
];
