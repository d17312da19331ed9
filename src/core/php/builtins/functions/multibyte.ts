import { spend } from '../../context';
import { PhpArray } from '../../values/array';
import { isUtf8, toBytes, toText } from '../../values/bytes';
import { fail } from '../../values/object';
import { FLAGS } from '../constants';
import { define, demand } from '../define';
import { span } from '../span';
import { replaceEach } from '../text';

const CHARACTER = /[\xc2-\xdf][^]?|[\xe0-\xef][^]{0,2}|[\xf0-\xf7][^]{0,3}|[^]/g;
const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\u{1f300}-\u{1faff}\u{20000}-\u{3fffd}]/u;

/** ASCII text stands for its own list of characters, which spares a loop over it the splitting. */
function characters(bytes: string): string | string[] {
  if (!/[\x80-\xff]/.test(bytes)) return bytes;
  spend(bytes.length / 2);
  return bytes.match(CHARACTER) ?? [];
}

const join = (part: string | string[]) => (typeof part === 'string' ? part : part.join(''));
const asText = (change: (text: string) => string) => (bytes: string) => toBytes(change(toText(bytes)));
const upper = asText((text) => text.toUpperCase());
// Letter by letter, as PHP 8.2 has no rule for a final sigma.
const lowerText = (text: string) => text.replaceAll('Σ', 'σ').toLowerCase();
const lower = asText(lowerText);
const title = asText((text) =>
  replaceEach(text, /(\p{Cased})([\p{Cased}\p{Case_Ignorable}]*)/gu, (_, first = '', rest = '') => {
    const [capital, ...others] = first.toUpperCase();
    return capital + lowerText(others.join('') + rest);
  }),
);

const characterWidth = (character: string) => (WIDE.test(toText(character)) ? 2 : 1);

function width(bytes: string): number {
  spend(bytes.length * 3);
  return [...characters(bytes)].reduce((sum, character) => sum + characterWidth(character), 0);
}

function trimToWidth(bytes: string, start: number, limit: number, marker = ''): string {
  const rest = characters(bytes).slice(start);
  if (width(join(rest)) <= limit) return join(rest);
  let room = limit - width(marker);
  return join([...rest].filter((character) => (room -= characterWidth(character)) >= 0)) + marker;
}

const isLatin1 = (encoding: string) => /^(iso-?8859-?1|latin-?1)\b/i.test(encoding);

function convert(bytes: string, to: string, from = 'UTF-8'): string {
  for (const encoding of [to, from])
    if (!isLatin1(encoding) && !/^(utf-?8|ascii|auto)/i.test(encoding))
      fail('ValueError', `The encoding "${encoding}" is not supported`);
  const text = isLatin1(from) ? bytes : toText(bytes);
  if (isLatin1(to)) return text.replace(/[\u0100-\u{10ffff}]/gu, '?');
  if (!/^ascii/i.test(to)) return toBytes(text);
  const plain = /translit/i.test(to)
    ? text.normalize('NFKD').replace(/\p{M}/gu, '').replaceAll('ß', 'ss')
    : text;
  return plain.replace(/[\x80-\u{10ffff}]/gu, /ignore/i.test(to) ? '' : '?');
}

export default [
  define('mb_strlen|iconv_strlen(string $string, ?string $encoding=)', (bytes, encoding = '') =>
    encoding === '8bit' || isLatin1(encoding) ? bytes.length : characters(bytes).length,
  ),
  define(
    'mb_substr(string $string, int $start, ?int $length=, ?string $encoding=)',
    (bytes, start, length) => {
      const all = characters(bytes);
      return join(all.slice(...span(all.length, start, length)));
    },
  ),
  define('mb_str_split(string $string, int $length=, ?string $encoding=)', (bytes, length = 1) => {
    demand(length > 0, 'mb_str_split #2 ($length)', 'must be greater than 0');
    const all = characters(bytes);
    const pieces = new PhpArray();
    for (let start = 0; start < all.length; start += length)
      pieces.push(join(all.slice(start, start + length)));
    return pieces;
  }),
  define('mb_strtoupper(string $string, ?string $encoding=)', upper),
  define('mb_strtolower(string $string, ?string $encoding=)', lower),
  define('mb_convert_case(string $string, int $mode, ?string $encoding=)', (bytes, mode) => {
    if (mode === FLAGS.MB_CASE.FOLD) return lower(upper(bytes));
    return (mode === FLAGS.MB_CASE.UPPER ? upper : mode === FLAGS.MB_CASE.TITLE ? title : lower)(bytes);
  }),
  define('mb_strwidth(string $string, ?string $encoding=)', width),
  define(
    'mb_strimwidth(string $string, int $start, int $width, string $trim_marker=, ?string $encoding=)',
    trimToWidth,
  ),
  define('mb_ord(string $string, ?string $encoding=)', (bytes) => toText(bytes).codePointAt(0) ?? false),
  define(
    'mb_chr(int $codepoint, ?string $encoding=)',
    (code) => code >= 0 && code <= 0x10ffff && toBytes(String.fromCodePoint(code)),
  ),
  define('mb_check_encoding(string $value, ?string $encoding=)', (bytes, encoding = '') =>
    /ascii/i.test(encoding) ? toBytes(bytes) === bytes : isLatin1(encoding) || isUtf8(bytes),
  ),
  define('mb_detect_encoding(string $string, mixed $encodings=, bool $strict=)', (bytes, encodings) =>
    !encodings && toBytes(bytes) === bytes ? 'ASCII' : isUtf8(bytes) && 'UTF-8',
  ),
  define('mb_internal_encoding(?string $encoding=)', (encoding) => encoding !== undefined || 'UTF-8'),
  define('mb_convert_encoding(string $string, string $to_encoding, ?string $from_encoding=)', convert),
  define('iconv(string $from_encoding, string $to_encoding, string $string)', (from, to, bytes) =>
    convert(bytes, to, from),
  ),
  define('utf8_encode(string $string)', toBytes),
  define('utf8_decode(string $string)', (bytes) => convert(bytes, 'latin1')),
];
