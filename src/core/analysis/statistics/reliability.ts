import { centred, coMoments, type Centred } from './co-moments';
import { defined, type Estimate } from './distributions';
import { moments } from './summary';
import { sum, tally, tallyOfCodes, type Tally, type Numbers } from './tally';

/** Cronbach's alpha, of the items as they are and of their z-scores. */
export interface Reliability {
  nItems: number;
  alphaRaw: Estimate;
  alphaStd: Estimate;
}

/** The variance of each item, of their sum, and of the sum of their z-scores. */
interface Variances {
  items: number[];
  ofSum: number;
  ofStandardSum: number;
}

/** Items that cancel out leave a sum whose variance is only rounding error. */
const NEGLIGIBLE_VARIANCE = 1e-12;

/** A battery as one scale. */
export interface Scale {
  reliability: Reliability;
  /** Of each row's mean of the items that it has. */
  means: Tally;
}

export function scale(items: readonly Numbers[]): Scale {
  const k = items.length;
  const complete = completeScores(items);
  const variances = complete?.variances ?? pairwiseVariances(items);
  const alpha = (parts: number, whole: number) =>
    whole > parts * NEGLIGIBLE_VARIANCE ? defined((k / (k - 1)) * (1 - parts / whole)) : null;
  const sums = complete && tallyOfCodes(complete.sums);
  return {
    reliability: {
      nItems: k,
      alphaRaw: alpha(sum(variances.items), variances.ofSum),
      alphaStd: alpha(k, variances.ofStandardSum),
    },
    means: sums ? { ...sums, values: sums.values.map((total) => total / k) } : tally(rowMeans(items, 1)),
  };
}

/** Without gaps, two sum scores stand in for the covariance matrix. */
function completeScores(items: readonly Numbers[]): { sums: Float64Array; variances: Variances } | undefined {
  const size = items[0]?.length ?? 0;
  const spreads = items.map(moments);
  if (spreads.some(({ n }) => n < size)) return undefined;
  const variances = spreads.map(({ squares }) => squares / (size - 1));
  const terms = items.map((values, at) => ({
    values,
    mean: spreads[at]?.mean ?? NaN,
    perSd: 1 / Math.sqrt(variances[at] ?? NaN),
  }));
  const [sums, standardSums] = [new Float64Array(size), new Float64Array(size)];
  const nothing = { values: new Int8Array(terms.length % 3 ? size : 0), mean: 0, perSd: 0 };
  for (let at = 0; at < terms.length; at += 3)
    addScores(terms[at] ?? nothing, terms[at + 1] ?? nothing, terms[at + 2] ?? nothing, sums, standardSums);
  const variance = (scores: Float64Array) => moments(scores).squares / (size - 1);
  return {
    sums,
    variances: { items: variances, ofSum: variance(sums), ofStandardSum: variance(standardSums) },
  };
}

interface Term {
  values: Numbers;
  mean: number;
  perSd: number;
}

/** Three items a pass, since reading and writing the sums takes longer than adding. */
function addScores(a: Term, b: Term, c: Term, sums: Float64Array, standardSums: Float64Array): void {
  const [xs, ys, zs] = [a.values, b.values, c.values];
  for (let row = 0; row < sums.length; row++) {
    const x = xs[row] as number;
    const y = ys[row] as number;
    const z = zs[row] as number;
    (sums[row] as number) += x + y + z;
    (standardSums[row] as number) += (x - a.mean) * a.perSd + (y - b.mean) * b.perSd + (z - c.mean) * c.perSd;
  }
}

function pairwiseCovariance(x: Centred, y: Centred): number {
  const { n, xy } = coMoments(x, y);
  return n < 2 ? NaN : xy / (n - 1);
}

function pairwiseVariances(series: readonly Numbers[]): Variances {
  const items = series.map(centred);
  const variances = items.map((values) => pairwiseCovariance(values, values));
  const result = { items: variances, ofSum: sum(variances), ofStandardSum: items.length };
  items.forEach((x, row) => {
    items.slice(0, row).forEach((y, column) => {
      const covariance = pairwiseCovariance(x, y);
      result.ofSum += 2 * covariance;
      result.ofStandardSum +=
        (2 * covariance) / Math.sqrt((variances[row] ?? NaN) * (variances[column] ?? NaN));
    });
  });
  return result;
}

/** Each row's mean, or NaN where fewer than `minItems` have a value. */
export function rowMeans(items: readonly Numbers[], minItems: number): Float64Array {
  const size = items[0]?.length ?? 0;
  const [means, counts] = [new Float64Array(size), new Uint32Array(size)];
  for (const values of items) {
    for (let row = 0; row < size; row++) {
      const value = values[row] as number;
      if (Number.isNaN(value)) continue;
      (means[row] as number) += value;
      (counts[row] as number)++;
    }
  }
  for (let row = 0; row < size; row++) {
    const count = counts[row] as number;
    means[row] = count < minItems ? NaN : (means[row] as number) / count;
  }
  return means;
}
