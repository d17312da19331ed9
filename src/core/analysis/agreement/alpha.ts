// Krippendorff (2011), Computing Krippendorff's Alpha-Reliability.
import type { Value } from '../../study/variable';
import { countCodes, givenCodes, share, sum, type Ratings } from './ratings';

export const LEVELS = ['nominal', 'ordinal', 'interval', 'ratio'] as const;
export type Level = (typeof LEVELS)[number];

/** The summed squared distances over all ordered pairs of these codes. */
type Spread = (codes: readonly number[]) => number;

function nominalSpread(codes: readonly Value[]): number {
  return codes.length ** 2 - sum([...countCodes(codes).values()].map((count) => count ** 2));
}

function intervalSpread(codes: readonly number[]): number {
  const [origin = 0] = codes;
  const mean = sum(codes.map((code) => code - origin)) / codes.length;
  return 2 * codes.length * sum(codes.map((code) => (code - origin - mean) ** 2));
}

function ratioSpread(codes: readonly number[]): number {
  const counts = [...countCodes(codes)];
  let spread = 0;
  for (const [a, countA] of counts) {
    for (const [b, countB] of counts) if (a !== b) spread += countA * countB * ((a - b) / (a + b)) ** 2;
  }
  return spread;
}

/** The ordinal distance of two codes is the interval distance of their mid-ranks among all pairable codes. */
function ordinalSpread(all: readonly number[]): Spread {
  const midRanks = new Map<number, number>();
  let below = 0;
  for (const [code, count] of [...countCodes(all)].sort(([a], [b]) => a - b)) {
    midRanks.set(code, below + count / 2);
    below += count;
  }
  return (codes) => intervalSpread(codes.map((code) => midRanks.get(code) ?? 0));
}

function alpha<Code>(units: Code[][], spread: (codes: readonly Code[]) => number): number | null {
  const all = units.flat();
  if (all.length === 0) return null;
  const observed = sum(units.map((codes) => spread(codes) / (codes.length - 1)));
  const disagreement = share(observed, spread(all) / (all.length - 1));
  return disagreement === null ? null : 1 - disagreement;
}

/** Null if no two codes differ, and at levels that the codes do not allow: texts, or a ratio below zero. */
export function krippendorffAlpha(ratings: Ratings): Record<Level, number | null> {
  const units = ratings.map(givenCodes).filter((codes) => codes.length > 1);
  const nominal = alpha(units, nominalSpread);
  const numbers = units.map((codes) => codes.filter((code) => typeof code === 'number'));
  const all = numbers.flat();
  if (all.length < units.flat().length) return { nominal, ordinal: null, interval: null, ratio: null };
  return {
    nominal,
    ordinal: alpha(numbers, ordinalSpread(all)),
    interval: alpha(numbers, intervalSpread),
    ratio: all.some((code) => code < 0) ? null : alpha(numbers, ratioSpread),
  };
}
