import type { Budget } from './budget';
import type { Program } from './program';

/** A PHP value in JavaScript's terms: lists are arrays, other arrays are Maps, whole numbers are ints. */
export type Plain = null | boolean | number | string | Plain[] | Map<string | number, Plain>;

/** JSON-safe data that keeps a PHP value exactly. A bare number is an int, and an array is a list. */
export type StoredValue =
  | null
  | boolean
  | number
  | string
  | StoredValue[]
  | { int: string }
  | { float: string }
  | { bytes: string }
  | { entries: [StoredValue, StoredValue][]; nextIndex: StoredValue }
  | { object: string; properties: StoredValue };

export interface HostCall {
  count: number;
  line: number;
  /** Null if the argument is absent. */
  plain(index: number): Plain;
  /** The argument as PHP converts it to a string. */
  text(index: number): string;
  truthy(index: number): boolean;
  /** The name without `$`, if the argument was written as a bare variable. */
  variable(index: number): string | undefined;
}

/**
 * A `Refusal` that it throws becomes a `PhpError` at the call's line. Anything else passes through the script
 * untouched: PHP cannot catch it, and no `finally` runs.
 */
export type HostFunction = (call: HostCall) => Plain | undefined;

/** All that a script knows of the world. */
export interface PhpHost {
  lookup(lowerCaseName: string): HostFunction | undefined;
  /** Its functions and constants are visible to every script. */
  library?: Program;
  globals: Record<string, StoredValue>;
  /** From 0 up to but not including 1. */
  random(): number;
  /** The offset is east of UTC. */
  clock: { ms: number; offsetMinutes: number };
  echo(text: string): void;
  warn(message: string, line: number): void;
  budget: Budget;
}
