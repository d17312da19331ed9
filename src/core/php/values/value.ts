import type { Argument, Parameter } from '../program';
import type { PhpArray, Reference } from './array';
import type { PhpObject } from './object';

/** A 64-bit integer: a number wherever that is exact, and a bigint only beyond. */
export type Int = number | bigint;

export class Float {
  constructor(readonly value: number) {}
}

/** By position. A parameter that named arguments skipped is undefined. */
export type Arguments = (Value | Reference | undefined)[];

export interface CallDetails {
  written?: Argument[];
  /** Named arguments that match no parameter and go to a variadic one. */
  surplus?: Map<string, Value | Reference>;
  strict?: boolean;
}

/** Any function: the script's own, a built-in or the host's. As a value it is a `Closure`. */
export class Callable {
  constructor(
    readonly name: string,
    readonly parameters: Parameter[],
    readonly invoke: (args: Arguments, details: CallDetails) => Value,
    readonly origin: 'script' | 'builtin' | 'host',
  ) {}
}

export type Value = null | boolean | Int | Float | string | PhpArray | PhpObject | Callable;
export type Numeric = Int | Float;
export type Key = Int | string;

export const MAX_INT = 2n ** 63n - 1n;
export const MIN_INT = -(2n ** 63n);

export function isInt(value: unknown): value is Int {
  return typeof value === 'number' || typeof value === 'bigint';
}

export function isNumber(value: unknown): value is Numeric {
  return isInt(value) || value instanceof Float;
}

/** The low 64 bits. */
export function wrapInt(exact: bigint): Int {
  const wrapped = BigInt.asIntN(64, exact);
  const near = Number(wrapped);
  return Number.isSafeInteger(near) ? near : wrapped;
}

export function fitsInt(exact: bigint): boolean {
  return exact >= MIN_INT && exact <= MAX_INT;
}

export function intOrFloat(exact: bigint): Numeric {
  return fitsInt(exact) ? wrapInt(exact) : new Float(Number(exact));
}
