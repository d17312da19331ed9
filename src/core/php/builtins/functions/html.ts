import { spend } from '../../context';
import { toBytes, toText } from '../../values/bytes';
import { toString } from '../../values/convert';
import type { PhpArray } from '../../values/array';
import { FLAGS } from '../constants';
import { define } from '../define';
import { ENTITIES } from '../entities';
import { replaceEach } from '../text';

const { QUOTES, COMPAT, XML1 } = FLAGS.ENT;
const SPECIAL = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));
const NAMES = new Map([...SPECIAL, ...ENTITIES].map(([name, character]) => [character, name]));
const ENTITY = /&(?:#(\d{1,8})|#x([\da-f]{1,6})|(\w{1,10}));/gi;

function isQuoteLeftAlone(character: string, flags: number): boolean {
  return (character === '"' && !(flags & COMPAT)) || (character === "'" && !(flags & (QUOTES - COMPAT)));
}

const encoder =
  (pattern: RegExp) =>
  (bytes: string, flags = QUOTES, _encoding?: string, encodesTwice = true) =>
    toBytes(
      replaceEach(toText(bytes), pattern, (match, entity) => {
        if (entity) {
          const isKnown = entity.startsWith('#') || ENTITIES.has(entity) || SPECIAL.has(entity);
          return isKnown && !encodesTwice ? match : `&amp;${entity};`;
        }
        if (isQuoteLeftAlone(match, flags) || !NAMES.has(match)) return match;
        return match === "'" && !(flags & XML1) ? '&#039;' : `&${NAMES.get(match)};`;
      }),
    );

const decoder =
  (decodesAll: boolean) =>
  (bytes: string, flags = QUOTES) =>
    replaceEach(bytes, ENTITY, (all, decimal, hex, name) => {
      const code = hex ? parseInt(hex, 16) : Number(decimal);
      const numbered = code >= 9 && code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
      const character = name ? (SPECIAL.get(name) ?? ENTITIES.get(name)) : numbered;
      if (!character || isQuoteLeftAlone(character, flags) || (name === 'apos' && flags < XML1)) return all;
      return decodesAll || /[&<>"']/.test(character) ? toBytes(character) : all;
    });

/** The position after the tag or comment that opens at `start`. */
function tagEnd(html: string, start: number): number {
  const closing = html.startsWith('<!--', start) ? '-->' : html.startsWith('<?', start) ? '?>' : '';
  if (closing)
    return html.includes(closing, start) ? html.indexOf(closing, start) + closing.length : html.length;
  let quote = '';
  let depth = 0;
  for (let index = start; index < html.length; index++) {
    const byte = html.charAt(index);
    if (quote) quote = byte === quote ? '' : quote;
    else if (byte === '"' || byte === "'") quote = byte;
    else if (byte === '<' && !/\s/.test(html.charAt(index + 1))) depth++;
    else if (byte === '>' && --depth === 0) return index + 1;
  }
  return html.length;
}

function stripTags(html: string, allowed: PhpArray | string = ''): string {
  const names = typeof allowed === 'string' ? allowed.split(/[<>]/) : allowed.values().map(toString);
  const kept = new Set(names.map((name) => name.toLowerCase()));
  const opening = /<(?![ \t-\r])/g;
  spend(html.length + names.length);
  let text = '';
  let copied = 0;
  for (let match; (match = opening.exec(html));) {
    spend(10);
    const tag = html.slice(match.index, tagEnd(html, match.index));
    const name = /^<\/?([^\s/>]+)/.exec(tag)?.[1]?.toLowerCase();
    text += html.slice(copied, match.index) + (name && kept.has(name) && tag.endsWith('>') ? tag : '');
    copied = opening.lastIndex = match.index + tag.length;
  }
  return (text + html.slice(copied)).replaceAll('\0', '');
}

export default [
  define(
    'htmlspecialchars(string $string, int $flags=, ?string $encoding=, bool $double_encode=)',
    encoder(/&(#?\w{1,10});|[&<>"']/g),
  ),
  define(
    'htmlentities(string $string, int $flags=, ?string $encoding=, bool $double_encode=)',
    encoder(/&(#?\w{1,10});|[&<>"'\xa0-\u2666]/g),
  ),
  define('htmlspecialchars_decode(string $string, int $flags=)', decoder(false)),
  define('html_entity_decode(string $string, int $flags=, ?string $encoding=)', decoder(true)),
  define('strip_tags(string $string, ?array|string $allowed_tags=)', stripTags),
];
