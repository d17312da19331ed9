/** A parsed script, as plain data. Its strings and names are UTF-8 bytes, one to a character. */
export interface Program {
  body: Statement[];
  strictTypes: boolean;
}

export type ArithmeticOperator = '+' | '-' | '*' | '/' | '%' | '**' | '&' | '|' | '^' | '<<' | '>>';
export type ComparisonOperator = '==' | '!=' | '===' | '!==' | '<' | '<=' | '>' | '>=' | '<=>';
export type LogicalOperator = '&&' | '||' | 'xor' | '??';
export type UnaryOperator = '!' | '-' | '+' | '~' | '@' | 'empty' | 'clone' | 'print' | 'throw' | 'exit';
export type CastType = 'int' | 'float' | 'string' | 'bool' | 'array' | 'object';

export interface Parameter {
  name: string;
  /** The alternatives of a declared type, in lower case except for classes; none if any value will do. */
  types: string[];
  byReference: boolean;
  variadic: boolean;
  optional: boolean;
  initial?: Expression;
}

export interface FunctionDefinition {
  name: string;
  parameters: Parameter[];
  returnTypes: string[];
  body: Statement[];
}

export interface Argument {
  value: Expression;
  name?: string;
  spread?: boolean;
}

export interface ArrayItem {
  value: Expression;
  key?: Expression;
  byReference?: boolean;
  spread?: boolean;
}

export type Expression = { line: number } & (
  | { kind: 'literal'; value: null | boolean | number | string }
  | { kind: 'float' | 'long'; digits: string }
  | { kind: 'constant'; name: string }
  | { kind: 'variable'; name: string }
  | { kind: 'namedVariable'; name: Expression; global: boolean }
  | { kind: 'index'; base: Expression; key?: Expression }
  | { kind: 'property'; base: Expression; name: Expression; nullSafe: boolean }
  | { kind: 'array'; items: ArrayItem[] }
  | { kind: 'pattern'; items: (ArrayItem | null)[] }
  | { kind: 'concat'; parts: Expression[] }
  | { kind: 'arithmetic'; operator: ArithmeticOperator; left: Expression; right: Expression }
  | { kind: 'comparison'; operator: ComparisonOperator; left: Expression; right: Expression }
  | { kind: 'logical'; operator: LogicalOperator; left: Expression; right: Expression }
  | { kind: 'unary'; operator: UnaryOperator; operand: Expression }
  | { kind: 'cast'; type: CastType; operand: Expression }
  | { kind: 'instanceof'; operand: Expression; className: string }
  | { kind: 'ternary'; test: Expression; then?: Expression; otherwise: Expression }
  | { kind: 'assign'; target: Expression; value: Expression; operator?: ArithmeticOperator | '.' | '??' }
  | { kind: 'bind'; target: Expression; value: Expression }
  | { kind: 'increment'; target: Expression; by: 1 | -1; prefix: boolean }
  | { kind: 'isset'; operands: Expression[] }
  | { kind: 'match'; subject: Expression; arms: { tests?: Expression[]; value: Expression }[] }
  | { kind: 'closure'; definition: FunctionDefinition; uses: Capture[]; arrow: boolean }
  | { kind: 'callable'; callee: Expression }
  /** `nesting` is how deep the call lies in its function, which decides how much stack it takes. */
  | { kind: 'call'; callee: Expression; args: Argument[]; nesting: number }
  | { kind: 'method'; base: Expression; name: string; args: Argument[]; nullSafe: boolean; nesting: number }
  | { kind: 'new'; className: string; args: Argument[] }
);

export interface Capture {
  name: string;
  byReference: boolean;
}

export type Statement = { line: number } & (
  | { kind: 'expression'; value: Expression }
  | { kind: 'echo'; values: Expression[] }
  | { kind: 'if'; branches: { test?: Expression; body: Statement[] }[] }
  | {
      kind: 'loop';
      start: Expression[];
      tests: Expression[];
      steps: Expression[];
      body: Statement[];
      bodyFirst: boolean;
    }
  | {
      kind: 'foreach';
      source: Expression;
      key?: Expression;
      value: Expression;
      byReference: boolean;
      body: Statement[];
    }
  | { kind: 'switch'; subject: Expression; cases: { test?: Expression; body: Statement[] }[] }
  | { kind: 'break' | 'continue'; levels: number }
  | { kind: 'goto' | 'label'; label: string }
  | { kind: 'return'; value?: Expression }
  | { kind: 'unset'; targets: Expression[] }
  | { kind: 'global'; name: Expression }
  | { kind: 'static'; name: string; value?: Expression }
  | { kind: 'const'; name: string; value: Expression }
  | { kind: 'function'; definition: FunctionDefinition }
  | {
      kind: 'try';
      body: Statement[];
      catches: { classNames: string[]; variable?: string; body: Statement[] }[];
      always: Statement[];
    }
);

export type ExpressionOf<Kind> = Expression & { kind: Kind };
export type StatementOf<Kind> = Statement & { kind: Kind };

/** Whether the expression names something that can be written to. */
export function isPlace(node: Expression): boolean {
  if (node.kind === 'index') return isPlace(node.base);
  return node.kind === 'variable' || node.kind === 'namedVariable' || node.kind === 'property';
}

/** Whether a `list()` pattern takes any element by reference. */
export function bindsReferences(node: Expression): boolean {
  return (
    node.kind === 'pattern' &&
    node.items.some((item) => item && (item.byReference || bindsReferences(item.value)))
  );
}

/** Every statement and expression in a part of a program, outermost first. */
export function nodesIn(part: unknown, found: (Statement | Expression)[] = []): (Statement | Expression)[] {
  if (typeof part !== 'object' || part === null) return found;
  if ('kind' in part) found.push(part as Statement | Expression);
  for (const child of Object.values(part)) nodesIn(child, found);
  return found;
}
