import { callBack } from '../../runtime/calls';
import { writable } from '../../runtime/places';
import { PhpArray, type Entry } from '../../values/array';
import { toBool, toInt } from '../../values/convert';
import { fail } from '../../values/object';
import type { Callable } from '../../values/value';
import { FLAGS } from '../constants';
import { define } from '../define';
import { comparatorFor, type Comparator } from '../ordering';

const { ASC, DESC, NATURAL, FLAG_CASE } = FLAGS.SORT;

/** By the prefix of the function's name: the part of an entry that is compared, and whether keys are kept. */
const VARIANTS = { '': [1, false], a: [1, true], k: [0, true] } as const;

function sort(array: PhpArray, variant: keyof typeof VARIANTS, compare: Comparator): true {
  const [part, keepsKeys] = VARIANTS[variant];
  // JavaScript passes the later element first. PHP passes the earlier, which matters to careless callbacks.
  const entries = array.entries().sort((later, earlier) => -compare(earlier[part], later[part]));
  array.become(keepsKeys ? PhpArray.from(entries) : PhpArray.list(entries.map(([, value]) => value)));
  return true;
}

function reversed(compare: Comparator): Comparator {
  return (left, right) => compare(right, left);
}

/** A callback like `$a > $b` gives false both for less and for equal, so PHP asks again the other way round. */
function byCallback(callback: Callable): Comparator {
  return (left, right) => {
    const result = callBack(callback, left, right);
    return result === false ? -toBool(callBack(callback, right, left)) : Number(toInt(result));
  };
}

export default [
  ...(['', 'a', 'k'] as const).flatMap((variant) => [
    define(`${variant}sort(array &$array, int $flags=)`, (array, flags) =>
      sort(array, variant, comparatorFor(flags)),
    ),
    define(`${variant}rsort(array &$array, int $flags=)`, (array, flags) =>
      sort(array, variant, reversed(comparatorFor(flags))),
    ),
    define(`u${variant}sort(array &$array, callable $callback)`, (array, callback) =>
      sort(array, variant, byCallback(callback)),
    ),
  ]),
  define('natsort(array &$array)', (array) => sort(array, 'a', comparatorFor(NATURAL))),
  define('natcasesort(array &$array)', (array) => sort(array, 'a', comparatorFor(NATURAL | FLAG_CASE))),
  define('array_multisort(array &$array, mixed &...$rest)', (first, rest) => {
    let column = { array: first, entries: first.entries(), compare: comparatorFor(), sign: 1 };
    const columns = [column];
    for (const reference of rest) {
      const { value = null } = reference;
      if (value instanceof PhpArray) {
        if (value.size !== first.size) fail('ValueError', 'Array sizes are inconsistent');
        const array = writable(value);
        reference.set(array);
        columns.push((column = { array, entries: array.entries(), compare: comparatorFor(), sign: 1 }));
      } else if (value === ASC || value === DESC) column.sign = value === ASC ? 1 : -1;
      else column.compare = comparatorFor(Number(toInt(value)));
    }
    const at = (entries: Entry[], row: number): Entry => entries[row] ?? [row, null];
    const rows = [...column.entries.keys()].sort((left, right) =>
      columns.reduce(
        (result, { entries, compare, sign }) =>
          result || sign * compare(at(entries, left)[1], at(entries, right)[1]),
        0,
      ),
    );
    for (const { array, entries } of columns)
      array.become(PhpArray.renumbered(rows.map((row) => at(entries, row))));
    return true;
  }),
];
