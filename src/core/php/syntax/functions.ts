import { nodesIn, type Expression, type FunctionDefinition, type Parameter } from '../program';
import { lowerExpression } from './expressions';
import { lowerBlock } from './statements';
import { child, children, lineOf, nameOf, optional, refuse, type Position, type Tree } from './tree';

const TYPE_KEYWORD =
  /^(int|float|string|bool|array|mixed|void|never|null|true|false|callable|iterable|object)$/i;

function declaredTypes(owner: Tree, defaultsToNull = false): string[] {
  const type = optional(owner, 'type');
  if (!type) return [];
  const names = (type.types ? children(type, 'types') : [type])
    .map(nameOf)
    .map((name) => (TYPE_KEYWORD.test(name) ? name.toLowerCase() : name));
  return [...new Set(owner.nullable || defaultsToNull ? [...names, 'null'] : names)];
}

function parameter(tree: Tree, position: Position): Parameter {
  const initial = optional(tree, 'value');
  return {
    name: nameOf(tree),
    types: declaredTypes(tree, initial?.kind === 'nullkeyword'),
    byReference: tree.byref === true,
    variadic: tree.variadic === true,
    optional: initial !== undefined || tree.variadic === true,
    initial: initial && lowerExpression(initial, position),
  };
}

export function lowerFunction(tree: Tree, name: string, { depth }: Position): FunctionDefinition {
  if (tree.byref) refuse(tree, 'Returning by reference is not supported');
  const position = { functionName: name, loops: 0, labels: [], nesting: 0, depth };
  const body = child(tree, 'body');
  return {
    name,
    parameters: children(tree, 'arguments').map((each) => parameter(each, position)),
    returnTypes: declaredTypes(tree),
    body: lowerBlock(
      tree.kind === 'arrowfunc' ? { kind: 'return', expr: body, loc: body.loc } : body,
      position,
    ),
  };
}

export function lowerClosure(tree: Tree, position: Position): Expression {
  const definition = lowerFunction(tree, '{closure}', position);
  const line = lineOf(tree);
  if (tree.kind === 'closure') {
    const uses = children(tree, 'uses').map((each) => ({
      name: nameOf(each),
      byReference: each.byref === true,
    }));
    return { kind: 'closure', definition, uses, arrow: false, line };
  }
  const names = nodesIn(definition.body).flatMap((node) => {
    if (node.kind === 'closure') return node.uses.map(({ name }) => name);
    return node.kind === 'variable' ? [node.name] : [];
  });
  const uses = [...new Set(names)].map((name) => ({ name, byReference: false }));
  return { kind: 'closure', definition, uses, arrow: true, line };
}
