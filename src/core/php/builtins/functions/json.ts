import { deeper, running, spend } from '../../context';
import { PhpArray } from '../../values/array';
import { isUtf8, toBytes, toText } from '../../values/bytes';
import { numericString, toArray, toKey } from '../../values/convert';
import { formatFloat } from '../../values/float-format';
import { fail, PhpObject } from '../../values/object';
import { Callable, Float, type Value } from '../../values/value';
import { FLAGS } from '../constants';
import { define } from '../define';
import { joined, replaceEach } from '../text';

const { JSON: OPTION, JSON_ERROR: ERROR } = FLAGS;
const DEFAULT_DEPTH = 512;
const STEPS_PER_TOKEN = 10;

const MESSAGES = {
  [ERROR.NONE]: 'No error',
  [ERROR.DEPTH]: 'Maximum stack depth exceeded',
  [ERROR.CTRL_CHAR]: 'Control character error, possibly incorrectly encoded',
  [ERROR.SYNTAX]: 'Syntax error',
  [ERROR.UTF8]: 'Malformed UTF-8 characters, possibly incorrectly encoded',
  [ERROR.INF_OR_NAN]: 'Inf and NaN cannot be JSON encoded',
};

const HEX_OPTIONS: Record<string, number> = {
  '<': OPTION.HEX_TAG,
  '>': OPTION.HEX_TAG,
  '&': OPTION.HEX_AMP,
  "'": OPTION.HEX_APOS,
  '"': OPTION.HEX_QUOT,
};

class JsonFault {
  constructor(readonly code: number) {}
}

function reporting(flags: number, fallback: Value, work: () => Value): Value {
  const throws = flags & OPTION.THROW_ON_ERROR;
  if (!throws) running().jsonError = ERROR.NONE;
  try {
    return work();
  } catch (fault) {
    if (!(fault instanceof JsonFault)) throw fault;
    if (throws) fail('JsonException', MESSAGES[fault.code] ?? '', fault.code);
    running().jsonError = fault.code;
    return fallback;
  }
}

function encodeString(bytes: string, flags: number): string {
  spend(bytes.length / 4);
  if (!(flags & OPTION.INVALID_UTF8_SUBSTITUTE) && !isUtf8(bytes)) throw new JsonFault(ERROR.UTF8);
  const escaped = replaceEach(toText(bytes), /[^ -\x7f]|["\\/<>&']/g, (unit) => {
    const hex = unit.charCodeAt(0).toString(16).padStart(4, '0');
    if (flags & (HEX_OPTIONS[unit] ?? 0)) return `\\u${hex.toUpperCase()}`;
    if (unit === '/') return flags & OPTION.UNESCAPED_SLASHES ? unit : '\\/';
    if (unit < '\x80') return JSON.stringify(unit).slice(1, -1);
    return flags & OPTION.UNESCAPED_UNICODE && unit !== '\u2028' && unit !== '\u2029' ? unit : `\\u${hex}`;
  });
  return `"${toBytes(escaped)}"`;
}

function encode(value: Value, flags: number, maxDepth: number, depth = 0): string {
  spend(STEPS_PER_TOKEN);
  if (typeof value === 'string') {
    const number = flags & OPTION.NUMERIC_CHECK ? numericString(value) : undefined;
    return number === undefined ? encodeString(value, flags) : encode(number, flags, maxDepth);
  }
  if (value instanceof Float) {
    if (!Number.isFinite(value.value)) throw new JsonFault(ERROR.INF_OR_NAN);
    const digits = formatFloat(value.value).toLowerCase();
    return flags & OPTION.PRESERVE_ZERO_FRACTION && !digits.includes('.') ? `${digits}.0` : digits;
  }
  if (value instanceof Callable) return '{}';
  if (value === null || typeof value !== 'object') return String(value);
  if (depth >= maxDepth) throw new JsonFault(ERROR.DEPTH);

  const isList = value instanceof PhpArray && value.isList() && !(flags & OPTION.FORCE_OBJECT);
  const isPretty = flags & OPTION.PRETTY_PRINT;
  const lineBreak = (level: number) => (isPretty ? `\n${'    '.repeat(level)}` : '');
  const members = toArray(value)
    .entries()
    .map(([key, element]) => {
      const label = isList ? '' : encodeString(String(key), flags) + (isPretty ? ': ' : ':');
      return lineBreak(depth + 1) + label + encode(element, flags, maxDepth, deeper(depth));
    });
  const body = members.length > 0 ? joined(members, ',') + lineBreak(depth) : '';
  return isList ? `[${body}]` : `{${body}}`;
}

/** `JSON.parse` would lose the order of numeric keys, and the difference between 1 and 1.0. */
function decode(json: string, asArrays: boolean, maxDepth: number, flags: number): Value {
  const pattern = /[ \t\n\r]*(-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?|true|false|null|[^]|$)/iy;
  const next = () => pattern.exec(json)?.[1] ?? '';
  const expect = (condition: boolean, code = ERROR.SYNTAX) => {
    if (!condition) throw new JsonFault(code);
  };
  spend(json.length);

  function restOfString(): string {
    const start = pattern.lastIndex;
    let end = start;
    for (; json[end] !== '"'; end += json[end] === '\\' ? 2 : 1)
      expect(json.charCodeAt(end) >= 32, ERROR.CTRL_CHAR);
    pattern.lastIndex = end + 1;
    const quoted = json.slice(start - 1, end + 1);
    expect(isUtf8(quoted), ERROR.UTF8);
    try {
      return toBytes(JSON.parse(toText(quoted)));
    } catch {
      throw new JsonFault(ERROR.SYNTAX);
    }
  }

  function parse(token: string, depth: number): Value {
    spend(STEPS_PER_TOKEN);
    if (token === '"') return restOfString();
    if (/^(true|false|null)$/.test(token)) return JSON.parse(token);
    if (token !== '[' && token !== '{') {
      const number = numericString(token);
      expect(number !== undefined);
      const isTooBig = number instanceof Float && /^-?\d{19,}$/.test(token);
      return isTooBig && flags & OPTION.BIGINT_AS_STRING ? token : (number ?? null);
    }
    expect(depth < maxDepth, ERROR.DEPTH);
    const array = new PhpArray();
    const closing = token === '[' ? ']' : '}';
    for (let first = next(); first !== closing; first = next()) {
      if (array.size > 0) {
        expect(first === ',');
        first = next();
      }
      if (token === '[') array.push(parse(first, deeper(depth)));
      else {
        expect(first === '"');
        const key = toKey(restOfString());
        expect(next() === ':');
        array.set(key, parse(next(), deeper(depth)));
      }
    }
    return token === '[' || asArrays ? array : new PhpObject('stdClass', array);
  }

  const value = parse(next(), 0);
  expect(next() === '');
  return value;
}

export default [
  define('json_encode(mixed $value, int $flags=, int $depth=)', (value, flags = 0, depth = DEFAULT_DEPTH) =>
    reporting(flags, false, () => encode(value, flags, depth)),
  ),
  define(
    'json_decode(string $json, ?bool $associative=, int $depth=, int $flags=)',
    (json, asArrays, depth = DEFAULT_DEPTH, flags = 0) =>
      reporting(flags, null, () =>
        decode(json, asArrays ?? Boolean(flags & OPTION.OBJECT_AS_ARRAY), depth, flags),
      ),
  ),
  define('json_last_error()', () => running().jsonError),
  define('json_last_error_msg()', () => MESSAGES[running().jsonError] ?? ''),
];
