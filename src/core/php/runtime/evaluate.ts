import { running, spend } from '../context';
import { bindsReferences, type Expression, type ExpressionOf } from '../program';
import { arithmetic, bitwiseNot, concatenate, increment } from '../values/arithmetic';
import { PhpArray } from '../values/array';
import { comparison, identical } from '../values/compare';
import { CASTS, toBool, toKey, toString, typeName } from '../values/convert';
import { classOf, fail, isInstance, PhpObject, Thrown } from '../values/object';
import { Float, isInt, type Value } from '../values/value';
import { call, resolveCallee } from './calls';
import { readElement, readProperty } from './elements';
import { closure } from './functions';
import { EXIT } from './machine';
import { callMethod, construct } from './objects';
import { appendKey, assign, bind, locate, namedVariable, read, referenceTo, write } from './places';
import type { Scope } from './scope';

const COPIED_BYTES_PER_STEP = 256;

/** Kept small, as its stack frame is what limits a script's recursion. */
export function evaluate(node: Expression, scope: Scope): Value {
  spend(1);
  switch (node.kind) {
    case 'literal':
      return node.value;
    case 'variable':
      return readVariable(node.name, scope, node.line);
    case 'arithmetic':
    case 'comparison':
      return binary(node, scope);
    case 'assign':
      return assignment(node, scope);
    case 'increment':
      return step(node, scope);
    case 'call':
      return call(resolveCallee(node.callee, scope), node, scope);
    case 'index':
    case 'property':
    case 'namedVariable':
      return access(node, scope, false);
    case 'concat':
      return join(node.parts, scope);
    case 'logical':
      return logical(node, scope);
    case 'ternary':
      return choose(node, scope);
    case 'unary':
      return unary(node, scope);
    case 'array':
      return buildArray(node, scope);
    case 'float':
      return new Float(Number(node.digits));
    case 'long':
      return BigInt(node.digits);
    case 'constant':
      return running().constant(node.name);
    case 'cast':
      return CASTS[node.type](evaluate(node.operand, scope));
    case 'isset':
      return allSet(node.operands, scope);
    case 'match':
      return match(node, scope);
    case 'bind':
      return bindReference(node, scope);
    case 'closure':
      return closure(node, scope);
    case 'callable':
      return resolveCallee(node.callee, scope);
    case 'instanceof':
      return isInstance(evaluate(node.operand, scope), node.className);
    case 'method':
      return callMethod(node, scope);
    case 'new':
      return construct(node, scope);
    case 'pattern':
      return fail('Error', 'list() can only be assigned to');
  }
}

function readVariable(name: string, scope: Scope, line: number): Value {
  const value = scope.get(name);
  if (value !== undefined) return value;
  running().line = line;
  running().warn(`Undefined variable $${name}`);
  return null;
}

/** Evaluates an expression; quietly, what is undefined in it gives no warning. */
export function access(node: Expression, scope: Scope, quiet: boolean): Value {
  if (node.kind === 'index') {
    const base = access(node.base, scope, quiet);
    const key = node.key ? evaluate(node.key, scope) : fail('Error', 'Cannot use [] for reading');
    spend(1);
    running().line = node.line;
    return readElement(base, key, quiet);
  }
  if (node.kind === 'property') {
    const base = access(node.base, scope, quiet);
    return readProperty(
      base,
      toString(evaluate(node.name, scope)),
      quiet || (node.nullSafe && base === null),
    );
  }
  if (node.kind !== 'variable' && node.kind !== 'namedVariable') return evaluate(node, scope);
  const { name, scope: owner } =
    node.kind === 'variable' ? { name: node.name, scope } : namedVariable(node, scope);
  return quiet ? (owner.get(name) ?? null) : readVariable(name, owner, node.line);
}

/** PHP reads a bare variable on the left only after it has evaluated the right side. */
function binary(node: ExpressionOf<'arithmetic' | 'comparison'>, scope: Scope): Value {
  let left = node.left.kind === 'variable' ? undefined : evaluate(node.left, scope);
  const right = evaluate(node.right, scope);
  if (left === undefined) left = evaluate(node.left, scope);
  return node.kind === 'arithmetic'
    ? arithmetic(node.operator, left, right)
    : comparison(node.operator, left, right);
}

function allSet(operands: Expression[], scope: Scope): boolean {
  return operands.every((operand) => access(operand, scope, true) !== null);
}

function join(parts: Expression[], scope: Scope): string {
  let joined = '';
  const early = parts[0]?.kind === 'variable' && parts[1] ? evaluate(parts[1], scope) : undefined;
  for (const part of parts)
    joined = concatenate(
      joined,
      toString(part === parts[1] && early !== undefined ? early : evaluate(part, scope)),
    );
  // Joining is lazy, but the engine copies the result when it is first read.
  spend(joined.length / COPIED_BYTES_PER_STEP);
  return joined;
}

/** Whether a target's keys are all bare variables or literals, which PHP reads after the assigned value. */
function hasBareKeys(target: Expression): boolean {
  if (target.kind !== 'index') return target.kind === 'variable' || target.kind === 'pattern';
  return (
    (!target.key || target.key.kind === 'variable' || target.key.kind === 'literal') &&
    hasBareKeys(target.base)
  );
}

function assignment({ target, operator, value: source }: ExpressionOf<'assign'>, scope: Scope): Value {
  if (!operator && hasBareKeys(target)) {
    const storage = bindsReferences(target) ? referenceTo(source, scope) : undefined;
    const value = storage ? (storage.value ?? null) : evaluate(source, scope);
    assign(target, value, scope, storage);
    return value;
  }
  const place = locate(target, scope);
  const present = operator === '??' ? read(place, true) : null;
  if (present !== null) return present;
  let value = evaluate(source, scope);
  if (operator === '.') value = concatenate(toString(read(place, false)), toString(value));
  else if (operator && operator !== '??') value = arithmetic(operator, read(place, false), value);
  write(place, value);
  return value;
}

function bindReference({ target, value }: ExpressionOf<'bind'>, scope: Scope): Value {
  const place = locate(target, scope);
  const reference = referenceTo(value, scope);
  bind(place, reference);
  return reference.value ?? null;
}

function step({ target, by, prefix }: ExpressionOf<'increment'>, scope: Scope): Value {
  const place = locate(target, scope);
  const before = read(place, false);
  const after = increment(before, by);
  write(place, after);
  return prefix ? after : before;
}

function logical({ operator, left, right }: ExpressionOf<'logical'>, scope: Scope): Value {
  if (operator === '??') return access(left, scope, true) ?? evaluate(right, scope);
  const first = toBool(evaluate(left, scope));
  if (operator === 'xor') return first !== toBool(evaluate(right, scope));
  return first === (operator === '||') ? first : toBool(evaluate(right, scope));
}

function choose({ test, then, otherwise }: ExpressionOf<'ternary'>, scope: Scope): Value {
  const value = evaluate(test, scope);
  if (!toBool(value)) return evaluate(otherwise, scope);
  return then ? evaluate(then, scope) : value;
}

function silently(operand: Expression, scope: Scope): Value {
  running().silenced++;
  try {
    return evaluate(operand, scope);
  } finally {
    running().silenced--;
  }
}

function unary({ operator, operand, line }: ExpressionOf<'unary'>, scope: Scope): Value {
  if (operator === '@') return silently(operand, scope);
  const value = access(operand, scope, operator === 'empty');
  switch (operator) {
    case '!':
    case 'empty':
      return !toBool(value);
    case '-':
    case '+':
      return arithmetic('*', value, operator === '-' ? -1 : 1);
    case '~':
      return bitwiseNot(value);
    case 'print':
      running().echo(toString(value));
      return 1;
    case 'clone':
      if (value instanceof PhpObject) return new PhpObject(value.className, value.properties);
      return classOf(value) ? value : fail('Error', '__clone method called on non-object');
    case 'throw':
      if (value instanceof PhpObject && isInstance(value, 'Throwable')) throw new Thrown(value, true, line);
      return fail('Error', 'Can only throw objects');
    case 'exit':
      if (!isInt(value)) running().echo(toString(value));
      throw EXIT;
  }
}

function buildArray({ items }: ExpressionOf<'array'>, scope: Scope): PhpArray {
  spend(3);
  const array = new PhpArray();
  array.hasNextIndex = items.length === 0;
  for (const item of items) {
    const key = item.key && toKey(evaluate(item.key, scope));
    if (item.byReference) {
      array.bind(key ?? appendKey(array), referenceTo(item.value, scope));
      continue;
    }
    const value = evaluate(item.value, scope);
    if (!item.spread) array.set(key ?? appendKey(array), value);
    else if (!(value instanceof PhpArray)) fail('Error', 'Only arrays and Traversables can be unpacked');
    else
      for (const [name, element] of value.entries())
        array.set(typeof name === 'string' ? name : appendKey(array), element);
  }
  return array;
}

function match({ subject, arms }: ExpressionOf<'match'>, scope: Scope): Value {
  const value = evaluate(subject, scope);
  const arm =
    arms.find(({ tests }) => tests?.some((test) => identical(value, evaluate(test, scope)))) ??
    arms.find(({ tests }) => !tests);
  if (arm) return evaluate(arm.value, scope);
  const shown =
    typeof value === 'string' ? `'${value}'` : isInt(value) ? value : `of type ${typeName(value)}`;
  return fail('UnhandledMatchError', `Unhandled match case ${shown}`);
}
