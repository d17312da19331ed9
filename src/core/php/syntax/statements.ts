import type { Statement } from '../program';
import { lowerExpression, lowerTarget } from './expressions';
import { lowerFunction } from './functions';
import { literal } from './literals';
import { child, children, inside, lineOf, nameOf, optional, refuse, type Position, type Tree } from './tree';

export function lowerBlock(tree: Tree | undefined, outer: Position): Statement[] {
  if (!tree) return [];
  const trees = tree.kind === 'block' || tree.kind === 'program' ? children(tree, 'children') : [tree];
  const labels = trees.filter(({ kind }) => kind === 'label').map(nameOf);
  const position = { ...inside(outer, tree), labels: [...outer.labels, ...labels] };
  return trees.flatMap((each) => lowerStatement(each, position));
}

function lowerStatement(tree: Tree, position: Position): Statement | Statement[] {
  const line = lineOf(tree);
  const lower = (inner: Tree) => lowerExpression(inner, position);
  const maybe = (field: string, owner = tree) =>
    optional(owner, field) ? lower(child(owner, field)) : undefined;
  const all = (field: string) => children(tree, field).map(lower);
  const loopBody = (owner = tree) =>
    lowerBlock(optional(owner, 'body'), { ...inside(position, tree), loops: position.loops + 1 });

  switch (tree.kind) {
    case 'noop':
      return [];
    case 'block':
      return lowerBlock(tree, position);
    case 'declare':
      return lowerBlock({ ...tree, kind: 'block' }, position);
    case 'expressionstatement':
      return { kind: 'expression', value: lower(child(tree, 'expression')), line };
    case 'echo':
      return { kind: 'echo', values: all('expressions'), line };
    case 'inline':
      return { kind: 'echo', values: [literal(String(tree.value), line)], line };
    case 'if': {
      const branches = [];
      let rest: Tree | undefined = tree;
      for (; rest?.kind === 'if'; rest = optional(rest, 'alternate'))
        branches.push({ test: maybe('test', rest), body: lowerBlock(optional(rest, 'body'), position) });
      return {
        kind: 'if',
        branches: rest ? [...branches, { body: lowerBlock(rest, position) }] : branches,
        line,
      };
    }
    case 'while':
    case 'do':
    case 'for':
      return {
        kind: 'loop',
        start: all('init'),
        tests: tree.kind === 'for' ? all('test') : [lower(child(tree, 'test'))],
        steps: all('increment'),
        body: loopBody(),
        bodyFirst: tree.kind === 'do',
        line,
      };
    case 'foreach':
      return {
        kind: 'foreach',
        source: lower(child(tree, 'source')),
        key: optional(tree, 'key') && lowerTarget(child(tree, 'key'), position),
        value: lowerTarget(child(tree, 'value'), position),
        byReference: takesReference(child(tree, 'value')),
        body: loopBody(),
        line,
      };
    case 'switch': {
      const subject = lower(child(tree, 'test'));
      const cases = children(child(tree, 'body'), 'children');
      return {
        kind: 'switch',
        subject,
        cases: cases.map((each) => ({ test: maybe('test', each), body: loopBody(each) })),
        line,
      };
    }
    case 'break':
    case 'continue': {
      const levels = Number(optional(tree, 'level')?.value ?? 1);
      if (position.loops === 0) refuse(tree, `'${tree.kind}' is not inside a loop or switch`);
      if (!(Number.isInteger(levels) && levels >= 1 && levels <= position.loops))
        refuse(tree, `Cannot '${tree.kind}' ${levels} levels`);
      return { kind: tree.kind, levels, line };
    }
    case 'label':
      return { kind: 'label', label: nameOf(tree), line };
    case 'goto': {
      const label = nameOf(child(tree, 'label'));
      if (!position.labels.includes(label))
        refuse(tree, `'goto' needs the label '${label}' in an enclosing block`);
      return { kind: 'goto', label, line };
    }
    case 'return':
      return { kind: 'return', value: maybe('expr'), line };
    case 'unset':
      return {
        kind: 'unset',
        targets: children(tree, 'variables').map((each) => lowerTarget(each, position)),
        line,
      };
    case 'global':
      return children(tree, 'items').map((each) => ({
        kind: 'global',
        name: maybe('name', each) ?? literal(nameOf(each), line),
        line,
      }));
    case 'static':
      return children(tree, 'variables').map((each) => ({
        kind: 'static',
        name: nameOf(optional(each, 'variable') ?? each),
        value: maybe('defaultValue', each),
        line,
      }));
    case 'constantstatement':
      return children(tree, 'constants').map((each) => ({
        kind: 'const',
        name: nameOf(each),
        value: lower(child(each, 'value')),
        line,
      }));
    case 'function':
      return { kind: 'function', definition: lowerFunction(tree, nameOf(tree), position), line };
    case 'try': {
      const block = (owner: Tree, field: string) =>
        lowerBlock(optional(owner, field), inside(position, tree));
      const catches = children(tree, 'catches').map((each) => ({
        classNames: children(each, 'what').map(nameOf),
        variable: optional(each, 'variable') && nameOf(child(each, 'variable')),
        body: block(each, 'body'),
      }));
      return { kind: 'try', body: block(tree, 'body'), catches, always: block(tree, 'always'), line };
    }
    default:
      return { kind: 'expression', value: lower(tree), line };
  }
}

/** php-parser marks the innermost variable of `&$a['k']`. */
function takesReference(tree: Tree): boolean {
  return tree.byref === true || (tree.kind === 'offsetlookup' && takesReference(child(tree, 'what')));
}
