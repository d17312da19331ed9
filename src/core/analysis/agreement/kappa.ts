import type { Value } from '../../study/variable';
import { countCodes, share, sum } from './ratings';

/** Undefined, and so null, when chance alone gives full agreement. */
function beyondChance(observed: number, chance: number): number | null {
  return chance > 1 - 1e-12 ? null : (observed - chance) / (1 - chance);
}

export function pairAgreement(pairs: readonly (readonly [Value, Value])[]): number | null {
  return share(pairs.filter(([a, b]) => a === b).length, pairs.length);
}

/** Cohen (1960), unweighted, over the units that two coders both coded. */
export function cohenKappa(pairs: readonly (readonly [Value, Value])[]): number | null {
  const observed = pairAgreement(pairs);
  if (observed === null) return null;
  const second = countCodes(pairs.map(([, b]) => b));
  const matches = [...countCodes(pairs.map(([a]) => a))].map(
    ([code, count]) => count * (second.get(code) ?? 0),
  );
  return beyondChance(observed, sum(matches) / pairs.length ** 2);
}

/** Fleiss (1971). Every unit has the same number of codes, two or more, though not from the same coders. */
export function fleissKappa(units: readonly (readonly Value[])[]): number | null {
  const size = units[0]?.length ?? 0;
  if (size < 2) return null;
  const agreeingPairs = (codes: readonly Value[]) =>
    sum([...countCodes(codes).values()].map((count) => count * (count - 1)));
  const observed = sum(units.map(agreeingPairs)) / (units.length * size * (size - 1));
  const shares = [...countCodes(units.flat()).values()].map((count) => count / (units.length * size));
  return beyondChance(observed, sum(shares.map((each) => each ** 2)));
}
