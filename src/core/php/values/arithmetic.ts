import { checkLength, spend, spendOnBytes, warn } from '../context';
import type { ArithmeticOperator } from '../program';
import { PhpArray } from './array';
import { leadingNumber, numericString, toFloat, toInt, toNumber, typeName } from './convert';
import { classOf, fail } from './object';
import { Float, fitsInt, isInt, wrapInt, type Int, type Numeric, type Value } from './value';

const STEPS_PER_BIGINT_OPERATION = 10;
const JOINED_BYTES_PER_STEP = 128;

const BITWISE = {
  '&': (left: bigint, right: bigint) => left & right,
  '|': (left: bigint, right: bigint) => left | right,
  '^': (left: bigint, right: bigint) => left ^ right,
};

function operand(value: Value): Numeric | undefined {
  if (value instanceof PhpArray || classOf(value)) return undefined;
  if (typeof value !== 'string') return toNumber(value);
  const parsed = leadingNumber(value);
  if (parsed && !parsed.whole) warn('A non-numeric value encountered');
  return parsed?.number;
}

function union(left: PhpArray, right: PhpArray): PhpArray {
  const result = left.copy();
  for (const [key, value] of right.entries()) if (!result.has(key)) result.set(key, value);
  return result;
}

function combineBytes(operator: keyof typeof BITWISE, left: string, right: string): string {
  const length = (operator === '|' ? Math.max : Math.min)(left.length, right.length);
  spend(length * STEPS_PER_BIGINT_OPERATION);
  const byte = (bytes: string, index: number) => BigInt(bytes.charCodeAt(index) || 0);
  return Array.from({ length }, (_, index) =>
    String.fromCharCode(Number(BITWISE[operator](byte(left, index), byte(right, index)))),
  ).join('');
}

function floatResult(operator: ArithmeticOperator, left: number, right: number): number {
  if (operator === '+') return left + right;
  if (operator === '-') return left - right;
  if (operator === '*') return left * right;
  if (operator === '/') return right === 0 ? fail('DivisionByZeroError', 'Division by zero') : left / right;
  // V8's own power misses 10 ** -5 by a bit.
  if (right < 0 && Number.isInteger(left) && Number.isSafeInteger(left ** -right)) return 1 / left ** -right;
  // C's pow() differs from JavaScript's in these two cases.
  return left === 1 || (left === -1 && Math.abs(right) === Infinity) ? 1 : left ** right;
}

/** Undefined where the result is not an int. */
function exactResult(operator: ArithmeticOperator, left: bigint, right: bigint): bigint | undefined {
  spend(STEPS_PER_BIGINT_OPERATION);
  if (operator === '+') return left + right;
  if (operator === '-') return left - right;
  if (operator === '*') return left * right;
  return operator === '/' && left % right === 0n ? left / right : undefined;
}

/** Squares and multiplies as PHP does, going on in floats from the first overflow. */
function integerPower(base: Int, exponent: bigint): Numeric {
  let result: Numeric = 1;
  let square: Numeric = base;
  while (exponent > 0n && isInt(result) && isInt(square)) {
    spend(STEPS_PER_BIGINT_OPERATION);
    if (exponent % 2n) result = calculate('*', result, square);
    else square = calculate('*', square, square);
    exponent = exponent % 2n ? exponent - 1n : exponent / 2n;
  }
  return exponent > 0n ? new Float(toFloat(result) * toFloat(square) ** Number(exponent)) : result;
}

function integerResult(operator: '%' | '<<' | '>>' | keyof typeof BITWISE, left: Int, right: Int): Int {
  if (operator === '%') {
    if (right === 0) fail('DivisionByZeroError', 'Modulo by zero');
    if (typeof left === 'number' && typeof right === 'number') return left % right || 0;
  }
  spend(STEPS_PER_BIGINT_OPERATION);
  if (operator === '%') return wrapInt(BigInt(left) % BigInt(right));
  if (operator !== '<<' && operator !== '>>') return wrapInt(BITWISE[operator](BigInt(left), BigInt(right)));
  if (right < 0) fail('ArithmeticError', 'Bit shift by negative number');
  const places = BigInt(Math.min(Number(right), 64));
  return wrapInt(operator === '<<' ? BigInt(left) << places : BigInt(left) >> places);
}

export function arithmetic(operator: ArithmeticOperator, left: Value, right: Value): Value {
  if (typeof left === 'number' && typeof right === 'number') return calculate(operator, left, right);
  if (operator === '+' && left instanceof PhpArray && right instanceof PhpArray) return union(left, right);
  const isBitwise = operator === '&' || operator === '|' || operator === '^';
  if (isBitwise && typeof left === 'string' && typeof right === 'string')
    return combineBytes(operator, left, right);
  const first = operand(left);
  const second = first === undefined ? undefined : operand(right);
  if (first === undefined || second === undefined)
    fail('TypeError', `Unsupported operand types: ${typeName(left)} ${operator} ${typeName(right)}`);
  if (isBitwise || operator === '%' || operator === '<<' || operator === '>>')
    return integerResult(operator, toInt(left), toInt(right));
  return calculate(operator, first, second);
}

export function calculate(operator: ArithmeticOperator, left: Numeric, right: Numeric): Numeric {
  if (operator === '**' && isInt(left) && isInt(right) && right >= 0)
    return integerPower(left, BigInt(right));
  if (operator !== '+' && operator !== '-' && operator !== '*' && operator !== '/' && operator !== '**')
    return integerResult(operator, toInt(left), toInt(right));
  const near = floatResult(operator, toFloat(left), toFloat(right));
  if (!isInt(left) || !isInt(right)) return new Float(near);
  if (typeof left === 'number' && typeof right === 'number' && operator !== '**') {
    if (operator === '/' && left % right !== 0) return new Float(near);
    if (Number.isSafeInteger(near)) return near || 0;
  }
  const exact = exactResult(operator, BigInt(left), BigInt(right));

  return exact !== undefined && fitsInt(exact) ? wrapInt(exact) : new Float(near);
}

export function bitwiseNot(value: Value): Value {
  if (typeof value === 'string') return combineBytes('^', value, '\xff'.repeat(value.length));
  if (isInt(value) || value instanceof Float) return wrapInt(~BigInt(toInt(value)));
  return fail('TypeError', `Cannot perform bitwise not on ${typeName(value)}`);
}

export function concatenate(left: string, right: string): string {
  checkLength(left.length + right.length);
  spend(1 + right.length / JOINED_BYTES_PER_STEP);
  return left + right;
}

/** 'a' becomes 'b', 'Az' becomes 'Ba', and 'zz' becomes 'aaa'. */
function nextString(bytes: string): string {
  spendOnBytes(bytes.length * 8);
  const wraps: Record<string, string> = { z: 'a', Z: 'A', 9: '0' };
  let tail = '';
  for (let index = bytes.length - 1; index >= 0; index--) {
    const last = bytes.charAt(index);
    if (wraps[last]) tail = wraps[last] + tail;
    else if (!/[a-zA-Z\d]/.test(last)) return bytes.slice(0, index + 1) + tail;
    else return bytes.slice(0, index) + String.fromCharCode(last.charCodeAt(0) + 1) + tail;
  }
  return (tail.charAt(0).replace('0', '1') || '1') + tail;
}

/** The `++` and `--` operators. */
export function increment(value: Value, by: 1 | -1): Value {
  if (isInt(value) || value instanceof Float) return calculate('+', value, by);
  if (value === null) return by > 0 ? 1 : null;
  if (typeof value === 'boolean') return value;
  if (typeof value !== 'string')
    return fail('TypeError', `Cannot ${by > 0 ? 'increment' : 'decrement'} ${typeName(value)}`);
  const number = numericString(value);
  if (number !== undefined) return calculate('+', number, by);
  return by > 0 ? nextString(value) : value === '' ? -1 : value;
}
