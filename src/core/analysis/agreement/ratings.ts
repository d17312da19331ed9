import type { Value } from '../../study/variable';

/** One category's codes: a row for each unit and a cell for each coder, null where there is none. */
export type Ratings = readonly (readonly (Value | null)[])[];

export function givenCodes(unit: Ratings[number]): Value[] {
  return unit.filter((code) => code !== null);
}

export function countCodes<Code>(codes: Iterable<Code>): Map<Code, number> {
  const counts = new Map<Code, number>();
  for (const code of codes) counts.set(code, (counts.get(code) ?? 0) + 1);
  return counts;
}

export function sum(terms: Iterable<number>): number {
  let total = 0;
  for (const term of terms) total += term;
  return total;
}

/** Null where the share is undefined. */
export function share(part: number, whole: number): number | null {
  return whole === 0 ? null : part / whole;
}
