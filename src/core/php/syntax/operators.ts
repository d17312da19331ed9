import { child, lineOf, optional, refuse, type Tree } from './tree';

/** PHP 8's operators, loosest first. Prefix operators are marked with `u`. */
const LEVELS = [
  'uthrow',
  'or',
  'xor',
  'and',
  'uprint',
  'u=',
  '?',
  '??',
  '||',
  '&&',
  '|',
  '^',
  '&',
  '== != === !== <=>',
  '< <= > >=',
  '.',
  '<< >>',
  '+ -',
  '* / %',
  'u!',
  'instanceof',
  'u- u+ u~ ucast',
  '**',
  'uclone',
].map((level) => level.split(' '));

const RIGHT_ASSOCIATIVE = ['??', '**'];

/** For each kind of prefix node: its operator, and the field with its operand. */
const PREFIXES: Record<string, [operator: string, field: string]> = {
  unary: ['', 'what'],
  cast: ['cast', 'expr'],
  silent: ['cast', 'expr'],
  assign: ['=', 'right'],
  print: ['print', 'expression'],
  throw: ['throw', 'what'],
  clone: ['clone', 'what'],
};

type Token =
  { role: 'operand'; tree: Tree } | { role: 'prefix' | 'infix'; tree: Tree; level: number; field: string };

function levelOf(operator: string): number {
  return LEVELS.findIndex((level) => level.includes(operator));
}

function flatten(root: Tree, tokens: Token[]): Token[] {
  for (let tree = root; ;) {
    const prefix = PREFIXES[tree.kind];
    const isInfix = tree.kind === 'bin' || tree.kind === 'retif';
    if (tree.parenthesizedExpression || !(prefix || isInfix)) {
      tokens.push({ role: 'operand', tree });
      return tokens;
    }
    const field = prefix?.[1] ?? (tree.kind === 'bin' ? 'right' : 'falseExpr');
    if (isInfix) flatten(child(tree, tree.kind === 'bin' ? 'left' : 'test'), tokens);
    const operator = prefix ? `u${prefix[0] || tree.type}` : String(tree.type ?? '?');
    tokens.push({ role: prefix ? 'prefix' : 'infix', tree, level: levelOf(operator), field });
    tree = child(tree, field);
  }
}

/**
 * Groups a chain of operators by PHP 8's precedence. php-parser's own regrouping follows PHP 7 and misplaces
 * some prefixes, so it is switched off, and each operator arrives holding all that stands to its right.
 */
export function regroup(root: Tree): Tree {
  if (root.grouped) return root;
  const tokens = flatten({ ...root, parenthesizedExpression: false }, []);
  let next = 0;

  function climb(minimum: number): Tree {
    const first = tokens[next++] ?? refuse(root, 'Syntax error: an operand is missing');
    let left = first.tree;
    if (first.role === 'prefix') left = { ...left, [first.field]: climb(first.level), grouped: true };
    for (let token = tokens[next]; token?.role === 'infix' && token.level >= minimum; token = tokens[next]) {
      const { tree, level, field } = token;
      next++;
      if (left.grouped && left.kind === tree.kind) checkChain(left, tree);
      const right = climb(RIGHT_ASSOCIATIVE.includes(String(tree.type)) ? level : level + 1);
      const loc = { start: { line: lineOf(left) } };
      left = { ...tree, [tree.kind === 'bin' ? 'left' : 'test']: left, [field]: right, loc, grouped: true };
    }
    return left;
  }
  return climb(0);
}

function checkChain(first: Tree, second: Tree): void {
  if (second.kind === 'retif' && (optional(first, 'trueExpr') || optional(second, 'trueExpr')))
    refuse(second, 'Nested ternaries need parentheses: write a ? b : (c ? d : e)');
  const level = levelOf(String(second.type));
  if (level === levelOf(String(first.type)) && (level === levelOf('==') || level === levelOf('<')))
    refuse(second, `Syntax error, unexpected '${second.type}': comparisons cannot be chained`);
}
