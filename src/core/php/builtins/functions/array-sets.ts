import { spend, spendOnBytes } from '../../context';
import { callBack } from '../../runtime/calls';
import { findCallable, wrongArgument } from '../../runtime/declared-types';
import { PhpArray, type Entry } from '../../values/array';
import { toInt, toString } from '../../values/convert';
import type { Value } from '../../values/value';
import { FLAGS } from '../constants';
import { define } from '../define';
import { comparatorFor } from '../ordering';

const STEPS_PER_SET_LOOKUP = 5;

type Membership = (other: PhpArray) => (entry: Entry) => boolean;

function text(value: Value): string {
  const bytes = toString(value);
  spend(STEPS_PER_SET_LOOKUP);
  spendOnBytes(bytes.length);
  return bytes;
}

const byValue: Membership = (other) => {
  const texts = new Set(other.values().map(text));
  return ([, value]) => texts.has(text(value));
};

const byKey: Membership =
  (other) =>
  ([key]) =>
    other.has(key);

const byBoth: Membership =
  (other) =>
  ([key, value]) =>
    other.has(key) && text(other.get(key) ?? null) === text(value);

/** Keeps the entries that are in all the other arrays, or in none. */
function select(inAll: boolean, membership: Membership, array: PhpArray, others: PhpArray[]): PhpArray {
  const tests = others.map(membership);
  spend(array.size * others.length);
  return PhpArray.from(array.entries().filter((entry) => tests.every((isIn) => isIn(entry) === inAll)));
}

/** For the functions whose last argument compares values (part 1 of an entry) or keys (part 0). */
function selectByCallback(name: string, part: 0 | 1) {
  return define(`${name}(array $array, mixed ...$rest)`, (array, rest) => {
    const last = rest.pop() ?? null;
    const callback = findCallable(last) ?? wrongArgument(name, `#${rest.length + 2}`, ['callable'], last);
    const others = rest.map((other, index) =>
      other instanceof PhpArray ? other : wrongArgument(name, `#${index + 2}`, ['array'], other),
    );
    const membership: Membership = (other) => {
      const entries = other.entries();
      return (entry) => entries.some((each) => toInt(callBack(callback, entry[part], each[part])) === 0);
    };
    return select(name.includes('intersect'), membership, array, others);
  });
}

function unique(array: PhpArray, flags: number = FLAGS.SORT.STRING): PhpArray {
  if (flags === FLAGS.SORT.STRING) {
    const seen = new Set<string>();
    return PhpArray.from(array.entries().filter(([, value]) => seen.size < seen.add(text(value)).size));
  }
  const compare = comparatorFor(flags);
  const result = array.copy();
  let kept: Value | undefined;
  for (const [key, value] of array.entries().sort((left, right) => compare(left[1], right[1]))) {
    if (kept !== undefined && compare(kept, value) === 0) result.remove(key);
    else kept = value;
  }
  return result;
}

export default [
  ...Object.entries({ '': byValue, _key: byKey, _assoc: byBoth }).flatMap(([suffix, membership]) =>
    (['diff', 'intersect'] as const).map((verb) =>
      define(`array_${verb}${suffix}(array $array, array ...$arrays)`, (array, others) =>
        select(verb === 'intersect', membership, array, others),
      ),
    ),
  ),
  selectByCallback('array_udiff', 1),
  selectByCallback('array_uintersect', 1),
  selectByCallback('array_diff_ukey', 0),
  selectByCallback('array_intersect_ukey', 0),
  define('array_unique(array $array, int $flags=)', unique),
];
