import { deeper, spend } from '../../context';
import { writable } from '../../runtime/places';
import { PhpArray } from '../../values/array';
import { toArray, toKey, toString } from '../../values/convert';
import { PhpObject } from '../../values/object';
import type { Value } from '../../values/value';
import { FLAGS } from '../constants';
import { define } from '../define';
import { characterSet, hexByte, joined, replaceEach, split } from '../text';

const URL_PARTS = ['scheme', 'host', 'port', 'user', 'pass', 'path', 'query', 'fragment'];
const URL_PATTERN = /^(?:([a-z][a-z\d+.-]*):)?(?:\/\/([^/?#]*))?([^?#]+)?(?:\?([^#]*))?(?:#([^]*))?/i;

const percent = (byte: string) => `%${hexByte(byte).toUpperCase()}`;
const fromHex = (_: string, hex = '') => String.fromCharCode(parseInt(hex, 16));
const rawUrlEncode = (bytes: string) => replaceEach(bytes, /[^\w.~-]/g, percent);
const urlEncode = (bytes: string) =>
  replaceEach(bytes, /[^\w.-]/g, (byte) => (byte === ' ' ? '+' : percent(byte)));
const rawUrlDecode = (bytes: string) => replaceEach(bytes, /%([\da-f]{2})/gi, fromHex);
const urlDecode = (bytes: string) => rawUrlDecode(bytes.replaceAll('+', ' '));

function queryPairs(name: string, value: Value, encode: (bytes: string) => string, depth: number): string[] {
  spend(10 + name.length);
  if (value instanceof PhpArray || value instanceof PhpObject)
    return toArray(value)
      .entries()
      .flatMap(([key, element]) => queryPairs(`${name}[${key}]`, element, encode, deeper(depth)));
  return value === null ? [] : [`${encode(name)}=${encode(value === false ? '0' : toString(value))}`];
}

function parseQuery(query: string): PhpArray {
  const result = new PhpArray();
  for (const pair of split(query, '&')) {
    spend(20);
    const [written = '', ...rest] = pair.split('=');
    const [name = '', ...indices] = urlDecode(written).trimStart().split('[');
    if (!name) continue;
    let array = result;
    let key = toKey(name.replace(/[ .]/g, '_'));
    for (const index of indices) {
      const present = array.get(key);
      const inner = writable(present instanceof PhpArray ? present : null);
      array.set(key, inner);
      array = inner;
      key = index === ']' ? array.nextIndex : toKey(index.replace(/\][^]*/, ''));
    }
    array.set(key, urlDecode(rest.join('=')));
  }
  return result;
}

function parseUrl(url: string, component = -1): Value {
  const [, scheme, authority, path, query, fragment] = URL_PATTERN.exec(url) ?? [];
  if (authority === '' && scheme !== 'file') return false;
  const [, user, pass, host, port] =
    /^(?:([^:@]*)(?::([^@]*))?@)?([^]+?)(?::(\d{1,5}))?$/.exec(authority ?? '') ?? [];
  const values = [scheme, host, port && Number(port), user, pass, path, query, fragment];
  if (component >= 0) return values[component] ?? null;
  return PhpArray.from(
    URL_PARTS.flatMap((part, index) => (values[index] === undefined ? [] : [[part, values[index]]])),
  );
}

function base64Decode(text: string, strict?: boolean): string | false {
  if (strict && /[^a-z\d+/=\s]/i.test(text)) return false;
  const digits = text.replace(/[^a-z\d+/]/gi, '');
  return digits.length % 4 === 1 ? !strict && atob(digits.slice(0, -1)) : atob(digits);
}

function baseName(path: string, suffix = ''): string {
  const name = split(path, '/').findLast(Boolean) ?? '';
  return suffix && name !== suffix && name.endsWith(suffix) ? name.slice(0, -suffix.length) : name;
}

function directoryName(path: string): string {
  const parts = split(path, '/');
  const end = parts.findLastIndex(Boolean);
  const kept = parts.slice(0, parts.slice(0, Math.max(end, 0)).findLastIndex(Boolean) + 1);
  return kept.join('/') || (path.startsWith('/') ? '/' : path && '.');
}

function pathInfo(path: string, part?: number): Value {
  const basename = baseName(path);
  const dot = basename.lastIndexOf('.');
  const extension = dot < 0 ? undefined : basename.slice(dot + 1);
  const parts = {
    dirname: directoryName(path) || undefined,
    basename,
    extension,
    filename: dot < 0 ? basename : basename.slice(0, dot),
  };
  if (part !== undefined) return Object.values(parts)[Math.log2(part)] ?? '';
  return PhpArray.from(
    Object.entries(parts).flatMap(([name, text]) => (text === undefined ? [] : [[name, text]])),
  );
}

export default [
  define('urlencode(string $string)', urlEncode),
  define('rawurlencode(string $string)', rawUrlEncode),
  define('urldecode(string $string)', urlDecode),
  define('rawurldecode(string $string)', rawUrlDecode),
  define(
    'http_build_query(mixed $data, string $numeric_prefix=, ?string $arg_separator=, int $encoding_type=)',
    (data, prefix = '', separator = '&', type) => {
      const encode = type === FLAGS.PHP_QUERY.RFC3986 ? rawUrlEncode : urlEncode;
      const pairs = toArray(data)
        .entries()
        .flatMap(([key, value]) =>
          queryPairs(typeof key === 'string' ? key : prefix + key, value, encode, 0),
        );
      return joined(pairs, separator);
    },
  ),
  define('parse_str(string $string, mixed &$result)', (query, result) => {
    result.set(parseQuery(query));
    return null;
  }),
  define('parse_url(string $url, int $component=)', parseUrl),
  define('basename(string $path, string $suffix=)', baseName),
  define('dirname(string $path)', directoryName),
  define('pathinfo(string $path, int $flags=)', pathInfo),
  define('base64_encode(string $string)', (bytes) => btoa(bytes)),
  define('base64_decode(string $string, bool $strict=)', base64Decode),
  define('bin2hex(string $string)', (bytes) => replaceEach(bytes, /[^]/g, hexByte)),
  define(
    'hex2bin(string $string)',
    (hex) => hex.length % 2 === 0 && !/[^\da-f]/i.test(hex) && replaceEach(hex, /(..)/g, fromHex),
  ),
  define('addslashes(string $string)', (bytes) =>
    replaceEach(bytes, /['"\\\0]/g, (byte) => (byte === '\0' ? '\\0' : `\\${byte}`)),
  ),
  define('addcslashes(string $string, string $characters)', (bytes, characters) => {
    const set = characterSet(characters);
    return replaceEach(bytes, /[^]/g, (byte) => {
      if (!set.has(byte)) return byte;
      const code = byte.charCodeAt(0);
      return `\\${code >= 32 && code < 127 ? byte : ('abtnvfr'[code - 7] ?? code.toString(8).padStart(3, '0'))}`;
    });
  }),
  define('stripslashes(string $string)', (bytes) =>
    replaceEach(bytes, /\\([^]?)/g, (_, byte = '') => (byte === '0' ? '\0' : byte)),
  ),
  define('quotemeta(string $string)', (bytes) =>
    replaceEach(bytes, /[.\\+*?[^$()\]]/g, (byte) => `\\${byte}`),
  ),
  define('str_rot13(string $string)', (bytes) =>
    replaceEach(bytes, /[a-z]/gi, (letter) =>
      String.fromCharCode(letter.charCodeAt(0) + (/[a-m]/i.test(letter) ? 13 : -13)),
    ),
  ),
];
