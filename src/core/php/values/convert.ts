import { spend, spendOnBytes, warn } from '../context';
import type { CastType } from '../program';
import { PhpArray } from './array';
import { ECHO_DIGITS, formatFloat } from './float-format';
import { classOf, fail, isInstance, PhpObject } from './object';
import { Float, MAX_INT, MIN_INT, fitsInt, intOrFloat, isInt, wrapInt } from './value';
import type { Int, Key, Numeric, Value } from './value';

const LEADING_NUMBER = /^[ \t\n\r\v\f]*([+-]?(?:\d+(\.\d*)?|(\.\d+))([eE][+-]?\d+)?)[ \t\n\r\v\f]*/;
const INTEGER_KEY = /^(?:0|-?[1-9]\d{0,18})$/;
const STEPS_PER_PARSED_NUMBER = 5;
const STEPS_PER_PRINTED_FLOAT = 40;

/** The number that a string starts with, and whether that is all of it. */
export function leadingNumber(bytes: string): { number: Numeric; whole: boolean } | undefined {
  const match = LEADING_NUMBER.exec(bytes);
  spend(STEPS_PER_PARSED_NUMBER + (match?.[0] ?? bytes).length / 16);
  if (!match) return undefined;
  const [all, digits = '', fraction, bareFraction, exponent] = match;
  const near = Number(digits);
  const whole = all.length === bytes.length;
  if (fraction || bareFraction || exponent || Math.abs(near) > 1e19)
    return { number: new Float(near), whole };
  return { number: Number.isSafeInteger(near) ? near || 0 : intOrFloat(BigInt(digits)), whole };
}

/** Undefined unless the string is numeric as a whole. */
export function numericString(bytes: string): Numeric | undefined {
  const parsed = leadingNumber(bytes);
  return parsed?.whole ? parsed.number : undefined;
}

/** The type as PHP's error messages name it. */
export function typeName(value: Value): string {
  if (value === null) return 'null';
  if (isInt(value)) return 'int';
  if (typeof value !== 'object') return typeof value === 'string' ? 'string' : 'bool';
  return classOf(value) ?? (value instanceof Float ? 'float' : 'array');
}

export function toBool(value: Value): boolean {
  if (typeof value !== 'object') return value !== '0' && Boolean(value);
  if (value instanceof Float) return value.value !== 0;
  return value instanceof PhpArray ? value.size > 0 : value !== null;
}

export function toNumber(value: Value): Numeric {
  if (isInt(value) || value instanceof Float) return value;
  if (typeof value === 'string') return leadingNumber(value)?.number ?? 0;
  return toBool(value) ? 1 : 0;
}

export function toFloat(value: Value): number {
  if (typeof value === 'number') return value;
  if (typeof value === 'string') return Number(LEADING_NUMBER.exec(value)?.[1] ?? 0);
  const number = toNumber(value);
  return number instanceof Float ? number.value : Number(number);
}

export function toInt(value: Value): Int {
  const number = toNumber(value);
  if (!(number instanceof Float)) return number;
  const whole = Math.trunc(number.value) || 0;
  if (Number.isSafeInteger(whole)) return whole;
  // Beyond the range, a string saturates and a float wraps around.
  if (typeof value === 'string' && Math.abs(whole) >= 2 ** 63) return whole > 0 ? MAX_INT : MIN_INT;
  return Number.isFinite(whole) ? wrapInt(BigInt(whole)) : 0;
}

export function toString(value: Value): string {
  if (typeof value === 'string') return value;
  if (value === null || typeof value === 'boolean') return value ? '1' : '';
  if (isInt(value)) return String(value);
  if (value instanceof Float) {
    spend(STEPS_PER_PRINTED_FLOAT);
    return formatFloat(value.value, ECHO_DIGITS);
  }
  if (value instanceof PhpArray) {
    warn('Array to string conversion');
    return 'Array';
  }
  const message =
    value instanceof PhpObject && isInstance(value, 'Throwable') && value.properties.get('message');
  if (typeof message === 'string') return `${classOf(value)}: ${message}`;
  return fail('Error', `Object of class ${classOf(value)} could not be converted to string`);
}

export function toArray(value: Value): PhpArray {
  if (value instanceof PhpArray) return value;
  if (value instanceof PhpObject) return value.properties;
  return PhpArray.list(value === null ? [] : [value]);
}

export function toKey(value: Value): Key {
  if (isInt(value)) return value;
  if (typeof value === 'string') {
    spendOnBytes(value.length);
    if (!(value.charCodeAt(0) <= 57 && INTEGER_KEY.test(value))) return value;
    if (value.length < 16) return Number(value);
    return fitsInt(BigInt(value)) ? wrapInt(BigInt(value)) : value;
  }
  if (value === null) return '';
  if (typeof value === 'boolean' || value instanceof Float) return toInt(value);
  return fail('TypeError', 'Illegal offset type');
}

function toObject(value: Value): Value {
  if (classOf(value)) return value;
  const isScalar = value !== null && !(value instanceof PhpArray);
  return new PhpObject('stdClass', isScalar ? PhpArray.from([['scalar', value]]) : toArray(value));
}

export const CASTS: Record<CastType, (value: Value) => Value> = {
  int: toInt,
  float: (value) => new Float(toFloat(value)),
  string: toString,
  bool: toBool,
  array: toArray,
  object: toObject,
};
