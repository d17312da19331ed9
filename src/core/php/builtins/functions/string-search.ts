import { spend } from '../../context';
import { PhpArray, type Reference } from '../../values/array';
import { lowerAscii, toBytes, toText, upperAscii } from '../../values/bytes';
import { order } from '../../values/compare';
import { toString } from '../../values/convert';
import { fail } from '../../values/object';
import type { Value } from '../../values/value';
import { define, demand } from '../define';
import { naturalOrder } from '../ordering';
import { span } from '../span';
import { joined, spendOnSearch, split } from '../text';

type Fold = (text: string) => string;
const same: Fold = (text) => text;

function position(name: string, haystack: string, needle: string, offset = 0): number | false {
  demand(
    Math.abs(offset) <= haystack.length,
    `${name} #3 ($offset)`,
    'must be contained in argument #1 ($haystack)',
  );
  const start = offset < 0 ? haystack.length + offset : offset;
  const isLast = name.includes('strr');
  const found = isLast
    ? haystack.lastIndexOf(needle, offset < 0 ? start : Infinity)
    : haystack.indexOf(needle, start);
  return found >= (isLast ? Math.max(offset, 0) : 0) && found;
}

function positionFunctions(name: string, fold: Fold, foldText: Fold) {
  return [
    define(`${name}(string $haystack, string $needle, int $offset=)`, (haystack, needle, offset) => {
      spendOnSearch(haystack, needle);
      return position(name, fold(haystack), fold(needle), offset);
    }),
    define(
      `mb_${name}(string $haystack, string $needle, int $offset=, ?string $encoding=)`,
      (haystack, needle, offset = 0) => {
        spendOnSearch(haystack, needle);
        spend(haystack.length / 2);
        const text = foldText(toText(haystack));
        const characters = [...text];
        const unitsOf = (part: string[]) => part.join('').length;
        let units = offset < 0 ? -unitsOf(characters.slice(offset)) : unitsOf(characters.slice(0, offset));
        if (Math.abs(offset) > characters.length) units = Infinity;
        const found = position(`mb_${name}`, text, foldText(toText(needle)), units);
        return found !== false && [...text.slice(0, found)].length;
      },
    ),
  ];
}

const around = (fold: Fold) => (haystack: string, needle: string, before?: boolean) => {
  spendOnSearch(haystack, needle);
  const found = fold(haystack).indexOf(fold(needle));
  return found >= 0 && (before ? haystack.slice(0, found) : haystack.slice(found));
};

function replacer(name: string, fold: Fold) {
  const signature =
    `${name}(array|string $search, array|string $replace, array|string $subject, mixed &$count=)` as const;
  return define(signature, (search, replace, subject, counter: Reference | undefined) => {
    if (typeof search === 'string' && typeof replace !== 'string')
      fail(
        'TypeError',
        `${name}(): Argument #2 ($replace) must be of type string when argument #1 ($search) is a string`,
      );
    const needles = typeof search === 'string' ? [search] : search.values().map(toString);
    const replacements = typeof replace === 'string' ? [] : replace.values().map(toString);
    let count = 0;
    const replaceAll = (text: string) =>
      needles.reduce((result, needle, index) => {
        spend(3);
        if (needle === '') return result;
        let start = 0;
        const pieces = split(fold(result), fold(needle)).map(({ length }) => {
          const piece = result.slice(start, start + length);
          start += length + needle.length;
          return piece;
        });
        count += pieces.length - 1;
        return joined(pieces, typeof replace === 'string' ? replace : (replacements[index] ?? ''));
      }, text);
    const inElement = (value: Value) => (value instanceof PhpArray ? value : replaceAll(toString(value)));
    const result = typeof subject === 'string' ? replaceAll(subject) : subject.map(inElement);
    counter?.set(count);
    return result;
  });
}

function translate(text: string, from: PhpArray | string, to = ''): string {
  const pairs = new Map(
    typeof from === 'string'
      ? [...from.slice(0, to.length)].map((byte, index) => [byte, to.charAt(index)])
      : from.entries().map(([key, value]) => [String(key), toString(value)]),
  );
  const lengths = [...new Set([...pairs.keys()].map(({ length }) => length))]
    .filter(Boolean)
    .sort((a, b) => b - a);
  const starts = new Set([...pairs.keys()].map((key) => key[0]));
  const pieces = [];
  let copied = 0;
  spend(text.length + pairs.size * 10);
  for (let index = 0; index < text.length; index++) {
    if (!starts.has(text[index])) continue;
    spend(lengths.length * (3 + (lengths[0] ?? 0) / 16));
    const key = lengths.map((length) => text.slice(index, index + length)).find((each) => pairs.has(each));
    if (key === undefined) continue;
    pieces.push(text.slice(copied, index), pairs.get(key) ?? '');
    copied = index + key.length;
    index = copied - 1;
  }
  return joined([...pieces, text.slice(copied)]);
}

/** PHP gives the difference of the first bytes that differ. */
function compareBytes(left: string, right: string): number {
  let index = 0;
  while (index < left.length && left[index] === right[index]) index++;
  return left.charCodeAt(index) - right.charCodeAt(index) || order(left.length, right.length);
}

function comparisons(infix: string, fold: Fold) {
  return [
    define(`str${infix}cmp(string $string1, string $string2)`, (left, right) =>
      compareBytes(fold(left), fold(right)),
    ),
    define(`strn${infix}cmp(string $string1, string $string2, int $length)`, (left, right, length) => {
      demand(length >= 0, `strn${infix}cmp #3 ($length)`, 'must be greater than or equal to 0');
      return compareBytes(fold(left.slice(0, length)), fold(right.slice(0, length)));
    }),
  ];
}

const spanOf =
  (inSet: boolean) =>
  (text: string, characters: string, offset = 0, length?: number) => {
    spend(text.length + characters.length);
    const set = new Set(characters);
    const part = [...text.slice(...span(text.length, offset, length))];
    const found = part.findIndex((byte) => set.has(byte) !== inSet);
    return found < 0 ? part.length : found;
  };

function countIn(haystack: string, needle: string, offset = 0, length?: number): number {
  demand(needle !== '', 'substr_count #2 ($needle)', 'cannot be empty');
  demand(
    Math.abs(offset) <= haystack.length,
    'substr_count #3 ($offset)',
    'must be contained in argument #1 ($haystack)',
  );
  return split(haystack.slice(...span(haystack.length, offset, length)), needle).length - 1;
}

const lowerText: Fold = (text) => text.toLowerCase();

export default [
  ...['strpos', 'strrpos'].flatMap((name) => positionFunctions(name, same, same)),
  ...['stripos', 'strripos'].flatMap((name) => positionFunctions(name, lowerAscii, lowerText)),
  define(
    'str_contains(string $haystack, string $needle)',
    (haystack, needle) => around(same)(haystack, needle) !== false,
  ),
  define('str_starts_with(string $haystack, string $needle)', (haystack, needle) =>
    haystack.startsWith(needle),
  ),
  define('str_ends_with(string $haystack, string $needle)', (haystack, needle) => haystack.endsWith(needle)),
  define('strstr|strchr(string $haystack, string $needle, bool $before_needle=)', around(same)),
  define('stristr(string $haystack, string $needle, bool $before_needle=)', around(lowerAscii)),
  define(
    'mb_strstr(string $haystack, string $needle, bool $before_needle=, ?string $encoding=)',
    around(same),
  ),
  define(
    'mb_stristr(string $haystack, string $needle, bool $before_needle=, ?string $encoding=)',
    around((bytes) => toBytes(lowerText(toText(bytes)))),
  ),
  define('strrchr(string $haystack, string $needle)', (haystack, needle) => {
    const found = haystack.lastIndexOf(needle[0] ?? '\0');
    return found >= 0 && haystack.slice(found);
  }),
  define('strpbrk(string $string, string $characters)', (text, characters) => {
    demand(characters !== '', 'strpbrk #2 ($characters)', 'must be a non-empty string');
    return text.slice(spanOf(false)(text, characters)) || false;
  }),
  define('strspn(string $string, string $characters, int $offset=, ?int $length=)', spanOf(true)),
  define('strcspn(string $string, string $characters, int $offset=, ?int $length=)', spanOf(false)),
  define('substr_count(string $haystack, string $needle, int $offset=, ?int $length=)', countIn),
  define('mb_substr_count(string $haystack, string $needle, ?string $encoding=)', (haystack, needle) =>
    countIn(haystack, needle),
  ),
  replacer('str_replace', same),
  replacer('str_ireplace', lowerAscii),
  define('strtr(string $string, array|string $from, ?string $to=)', translate),
  ...comparisons('', same),
  ...comparisons('case', lowerAscii),
  define('strnatcmp(string $string1, string $string2)', naturalOrder),
  define('strnatcasecmp(string $string1, string $string2)', (left, right) =>
    naturalOrder(upperAscii(left), upperAscii(right)),
  ),
  define(
    'substr_compare(string $haystack, string $needle, int $offset, ?int $length=, bool $case_insensitive=)',
    (haystack, needle, offset, length, ignoreCase) => {
      const fold = ignoreCase ? lowerAscii : same;
      return compareBytes(fold(haystack.slice(offset).slice(0, length)), fold(needle.slice(0, length)));
    },
  ),
];
