import { asNumbers, columnOrEmpty } from '../dataset/columns';
import type { Dataset } from '../dataset/dataset';

/** Each class runs from its start up to the next. The last has no end. */
export type Classes = { from: number; cases: number }[];

export type Distributions = Record<'TIME_RSI' | 'MISSING', Classes>;

function classify(cases: Dataset, name: string, starts: number[]): Classes {
  const classes = starts.map((from) => ({ from, cases: 0 }));
  for (const value of asNumbers(columnOrEmpty(cases, name))) {
    const own = classes.findLast(({ from }) => from <= value);
    if (own) own.cases += 1;
  }
  return classes.some(({ cases }) => cases > 0) ? classes : [];
}

/** How the indicators spread, which shows where a threshold would cut. */
export function distributionsOf(cases: Dataset): Distributions {
  return {
    TIME_RSI: classify(cases, 'TIME_RSI', [0, 0.75, 1, 1.25, 1.5, 1.75, 2, 2.5]),
    MISSING: classify(cases, 'MISSING', [0, 1, 6, 11, 21, 31, 51, 76]),
  };
}
