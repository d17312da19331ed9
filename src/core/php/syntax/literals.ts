import type { Expression } from '../program';
import { toBytes } from '../values/bytes';
import { intOrFloat } from '../values/value';
import { child, children, lineOf, nameOf, refuse, type Tree } from './tree';

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', v: '\v', e: '\x1b', f: '\f' };
const ESCAPE = /\\(?:([nrtvef\\$"])|([0-7]{1,3})|x([\da-fA-F]{1,2})|u\{([\da-fA-F]+)\})/g;

export function literal(value: null | boolean | number | string, line: number): Expression {
  return { kind: 'literal', value, line };
}

export function numberLiteral(tree: Tree): Expression {
  const digits = String(tree.value).replaceAll('_', '');
  const line = lineOf(tree);
  if (!/^(0x[\da-f]+|0b[01]+|0o[0-7]+|\d+)$/i.test(digits))
    return Number.isNaN(Number(digits))
      ? refuse(tree, 'Invalid numeric literal')
      : { kind: 'float', digits, line };
  if (/^0\d*[89]/.test(digits)) refuse(tree, 'Invalid numeric literal');
  const value = intOrFloat(BigInt(digits.replace(/^0(?=\d)/, '0o')));
  if (typeof value === 'number') return literal(value, line);
  return typeof value === 'bigint'
    ? { kind: 'long', digits: String(value), line }
    : { kind: 'float', digits: String(value.value), line };
}

/** php-parser's own decoding mixes bytes with code points, so strings are read from their source. */
function unescape(raw: string, tree: Tree, inHeredoc = false): string {
  return raw.replace(ESCAPE, (all, letter?: string, octal?: string, hex?: string, point?: string) => {
    if (letter) return letter === '"' && inHeredoc ? all : (ESCAPES[letter] ?? letter);
    const code = octal ? parseInt(octal, 8) : parseInt(hex ?? point ?? '', 16);
    if (!point) return String.fromCharCode(code & 255);
    return code > 0x10ffff
      ? refuse(tree, 'Invalid UTF-8 codepoint escape')
      : toBytes(String.fromCodePoint(code));
  });
}

export function stringLiteral(tree: Tree): Expression {
  const raw = String(tree.raw).replace(/^b/i, '');
  const inner = raw.slice(1, -1);
  return literal(
    raw.startsWith('"') ? unescape(inner, tree) : inner.replace(/\\([\\'])/g, '$1'),
    lineOf(tree),
  );
}

/** Takes the closing label's line off a heredoc's last piece, and its indentation off every line. */
function dedent(pieces: (string | Tree)[]): (string | Tree)[] {
  const last = pieces.at(-1);
  if (typeof last !== 'string') return pieces;
  const lastBreak = last.lastIndexOf('\n');
  const width = last.length - lastBreak - 1;
  const indentation = new RegExp(`\\n[ \\t]{0,${width}}`, 'g');
  return [...pieces.slice(0, -1), last.slice(0, Math.max(lastBreak, 0)).replace(/\r$/, '')].map(
    (piece, index) => {
      if (typeof piece !== 'string') return piece;
      return index > 0 ? piece.replace(indentation, '\n') : `\n${piece}`.replace(indentation, '\n').slice(1);
    },
  );
}

export function nowdoc(tree: Tree): Expression {
  const raw = String(tree.raw);
  const [text] = dedent([raw.slice(raw.indexOf('\n') + 1, raw.lastIndexOf(String(tree.label)))]);
  return literal(String(text), lineOf(tree));
}

/** In `"$a[key]"` and `"$a[07]"` the key is a string, though it has no quotes. */
function withQuotedKey(part: Tree): Tree {
  const tree = child(part, 'expression');
  if (part.syntax !== 'simple' || part.curly || tree.kind !== 'offsetlookup') return tree;
  const key = child(tree, 'offset');
  if (key.kind === 'variable') return tree;
  const text = key.kind === 'number' ? String(key.value) : nameOf(key);
  return { ...tree, offset: { ...key, kind: 'string', raw: `'${text}'` } };
}

export function interpolation(tree: Tree, lower: (tree: Tree) => Expression): Expression {
  if (tree.type === 'shell') refuse(tree, 'Shell commands are not supported');
  const isHeredoc = tree.type === 'heredoc';
  const line = lineOf(tree);
  const pieces = children(tree, 'value').map((part) =>
    part.syntax ? withQuotedKey(part) : String(child(part, 'expression').raw),
  );
  const parts = (isHeredoc ? dedent(pieces) : pieces).map((piece) =>
    typeof piece === 'string' ? literal(unescape(piece, tree, isHeredoc), line) : lower(piece),
  );
  return { kind: 'concat', parts, line };
}
