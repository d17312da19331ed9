import type { Sample } from '../sample';
import type { Series } from '../series';
import { defined, type Estimate } from '../statistics/distributions';
import { reliability, rowMeans, type Reliability } from '../statistics/reliability';
import { summarise } from '../statistics/summary';

export function batteryReliability(items: readonly Series[]): Reliability {
  if (items.some(({ levels }) => levels)) return { nItems: items.length, alphaRaw: null, alphaStd: null };
  return reliability(items.map(({ values }) => values));
}

/** After listwise deletion every case has all items; otherwise a score is the mean of those answered. */
export function scoresOf({ items }: Sample): Float64Array {
  return rowMeans(
    items.map(({ values }) => values),
    1,
  );
}

export function indexScores(sample: Sample) {
  const { items, rows, basis } = sample;
  const means = scoresOf(sample);
  const scores = new Array<Estimate>(basis.n + basis.nOmitted).fill(null);
  means.forEach((mean, at) => (scores[rows?.[at] ?? at] = defined(mean)));
  return {
    items: items.map(({ heading }) => heading),
    ...batteryReliability(items),
    stats: summarise(means),
    scores,
  };
}
