import { removeProcessStandIn } from './syntax/process-stand-in';
import Engine from 'php-parser';
import { isStackOverflow, PhpError } from './error';
import type { Program, Statement } from './program';
import { lowerBlock } from './syntax/statements';
import { child, children, nameOf, TOO_DEEP, type Tree } from './syntax/tree';
import { toBytes, toText } from './values/bytes';

removeProcessStandIn();

interface Parser {
  ast: { resolvePrecedence(tree: Tree): Tree };
  lexer: { yylloc?: { first_line: number } };
  parseEval(source: string): Tree;
}

/** The package's types describe only a named export, which its CommonJS build does not give to Node. */
const Parser = Engine as unknown as new (options: object) => Parser;

/** Throws a `PhpError` for bad syntax and for what the interpreter does not support. */
export function parsePhp(source: string): Program {
  const parser = new Parser({ parser: { version: '8.2' }, ast: { withPositions: true } });
  parser.ast.resolvePrecedence = (tree) => tree;
  try {
    const tree = parser.parseEval(toBytes(source.replace(/^\ufeff?(\s*)<\?(?:php\b|(?=\s))/i, '$1')));
    const body = lowerBlock(tree, { functionName: '', loops: 0, labels: [], nesting: 0, depth: 0 });
    checkRedeclarations(body);
    return { body, strictTypes: declaresStrictTypes(tree) };
  } catch (error) {
    if (error instanceof PhpError || !(error instanceof Error)) throw error;
    const line = parser.lexer.yylloc?.first_line ?? 1;
    throw new PhpError(describe(error), Number(/ on line (\d+)$/.exec(error.message)?.[1] ?? line));
  }
}

function describe(error: Error): string {
  if (isStackOverflow(error)) return TOO_DEEP;
  if (error instanceof TypeError) return 'Syntax error';
  return toText(error.message)
    .replace(/^Parse Error : syntax error/, 'Syntax error')
    .replace(/ \(T_\w+\)| on line \d+$/g, '');
}

function checkRedeclarations(body: Statement[]): void {
  const declared = new Set<string>();
  for (const node of body) {
    if (node.kind !== 'function') continue;
    const { name } = node.definition;
    if (declared.has(name.toLowerCase())) throw new PhpError(`Cannot redeclare ${toText(name)}()`, node.line);
    declared.add(name.toLowerCase());
  }
}

function declaresStrictTypes(program: Tree): boolean {
  return children(program, 'children')
    .flatMap((tree) => children(tree, 'directives'))
    .some((each) => nameOf(child(each, 'key')) === 'strict_types' && child(each, 'value').value === '1');
}
