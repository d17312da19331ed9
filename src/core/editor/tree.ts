// A study as it stands in its file: plain data of any shape, which edits replace instead of changing.
import type { Path } from '../study/problem';
import { isMap } from '../study/shapes';

export const asMap = (value: unknown): Record<string, unknown> => (isMap(value) ? value : {});
export const asList = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
export const asString = (value: unknown): string =>
  typeof value === 'object' || value === undefined ? '' : String(value);

/** A copy with `value` at `path`. Undefined removes the key or the list entry. */
export function withValue(data: unknown, [key, ...rest]: Path, value: unknown): unknown {
  if (key === undefined) return value;
  if (typeof key === 'number') {
    const entry = withValue(asList(data)[key], rest, value);
    return entry === undefined ? asList(data).toSpliced(key, 1) : asList(data).toSpliced(key, 1, entry);
  }
  const entry = withValue(asMap(data)[key], rest, value);
  const { [key]: removed, ...others } = asMap(data);
  return entry === undefined ? others : { ...asMap(data), [key]: entry };
}

export function moved<T>(list: readonly T[], from: number, to: number): T[] {
  return list.toSpliced(from, 1).toSpliced(to, 0, ...list.slice(from, from + 1));
}

export function languagesOf(data: unknown): [string, ...string[]] {
  const [first = 'eng', ...others] = asList(asMap(data).languages).map(asString);
  return [first, ...others];
}

export const pagesOf = (questionnaire: unknown) => asList(asMap(questionnaire).pages).map(asMap);

/** The first of `name(1)`, `name(2)`… that is not taken. */
export function freeName(name: (number: number) => string, taken: Iterable<string>): string {
  const used = new Set(taken);
  let number = 1;
  while (used.has(name(number))) number += 1;
  return name(number);
}
