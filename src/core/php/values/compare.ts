import { deeper, spend } from '../context';
import type { ComparisonOperator } from '../program';
import { PhpArray } from './array';
import { numericString, toBool, toFloat, toNumber, toString } from './convert';
import { classOf, PhpObject } from './object';
import { Float, isInt, isNumber, type Int, type Numeric, type Value } from './value';

/** PHP calls values that have no order, such as NAN, greater whichever way round they are compared. */
const UNORDERED = 1;
const COMPARED_BYTES_PER_STEP = 64;

export function order<Same extends Int | string>(left: Same, right: Same): number {
  if (typeof left === 'string') spend(Math.min(left.length, String(right).length) / COMPARED_BYTES_PER_STEP);
  return left === right ? 0 : left < right ? -1 : UNORDERED;
}

function compareNumbers(left: Numeric, right: Numeric): number {
  return isInt(left) && isInt(right) ? order(left, right) : order(toFloat(left), toFloat(right));
}

function compareStrings(left: string, right: string): number {
  const mayBeNumeric = left.charCodeAt(0) <= 57 && right.charCodeAt(0) <= 57;
  const first = mayBeNumeric ? numericString(left) : undefined;
  const second = first === undefined ? undefined : numericString(right);
  if (first === undefined || second === undefined) return order(left, right);
  const result = compareNumbers(first, second);
  // Integers too long for 64 bits are not equal merely because they round to the same float.
  const overflowed = first instanceof Float && (!Number.isFinite(first.value) || !/[.eE]/.test(left + right));
  return result === 0 && overflowed ? order(left, right) : result;
}

function compareArrays(left: PhpArray, right: PhpArray, depth: number): number {
  if (left === right) return 0;
  if (left.size !== right.size) return order(left.size, right.size);
  for (const [key, value] of left.entries()) {
    const other = right.get(key);
    const result = other === undefined ? UNORDERED : compare(value, other, deeper(depth));
    if (result !== 0) return result;
  }
  return 0;
}

/** The `<=>` operator. */
export function compare(left: Value, right: Value, depth = 0): number {
  if (isNumber(left) && isNumber(right)) return compareNumbers(left, right);
  if (typeof left === 'string' && (typeof right === 'string' || right === null))
    return right === null ? order(left, '') : compareStrings(left, right);
  if (left === null && typeof right === 'string') return order('', right);
  if (left === null || right === null || typeof left === 'boolean' || typeof right === 'boolean')
    return Number(toBool(left)) - Number(toBool(right));
  if (left instanceof PhpObject && right instanceof PhpObject && left.className === right.className)
    return compareArrays(left.properties, right.properties, depth);
  if (classOf(left) || classOf(right)) return left === right ? 0 : classOf(left) ? UNORDERED : -1;
  if (left instanceof PhpArray) return right instanceof PhpArray ? compareArrays(left, right, depth) : 1;
  if (right instanceof PhpArray) return -1;
  const [text, number] = typeof left === 'string' ? [left, right] : [toString(right), left];
  if (Number.isNaN(toFloat(number))) return UNORDERED;
  if (numericString(text) === undefined) return order(toString(left), toString(right));
  return compareNumbers(toNumber(left), toNumber(right));
}

export function looselyEqual(left: Value, right: Value): boolean {
  return compare(left, right) === 0;
}

export function identical(left: Value, right: Value, depth = 0): boolean {
  if (typeof left === 'string') return typeof right === 'string' && order(left, right) === 0;
  if (left instanceof Float) return right instanceof Float && left.value === right.value;
  if (left === right) return true;
  if (!(left instanceof PhpArray && right instanceof PhpArray) || left.size !== right.size) return false;
  const others = right.entries();
  return left.entries().every(([key, value], index) => {
    const other = others[index];
    return key === other?.[0] && identical(value, other[1], deeper(depth));
  });
}

export function comparison(operator: ComparisonOperator, left: Value, right: Value): Value {
  switch (operator) {
    case '<':
      return compare(left, right) < 0;
    case '<=':
      return compare(left, right) <= 0;
    case '>':
      return compare(right, left) < 0;
    case '>=':
      return compare(right, left) <= 0;
    case '==':
      return compare(left, right) === 0;
    case '!=':
      return compare(left, right) !== 0;
    case '===':
      return identical(left, right);
    case '!==':
      return !identical(left, right);
    case '<=>':
      return compare(left, right);
  }
}
