import { centred, coMoments, type Centred } from './co-moments';
import { defined, type Estimate } from './distributions';
import { moments } from './summary';
import { sum } from './tally';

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

export function reliability(items: readonly Float64Array[]): Reliability {
  const k = items.length;
  const variances = completeVariances(items) ?? pairwiseVariances(items);
  const alpha = (parts: number, whole: number) =>
    whole > parts * NEGLIGIBLE_VARIANCE ? defined((k / (k - 1)) * (1 - parts / whole)) : null;
  return {
    nItems: k,
    alphaRaw: alpha(sum(variances.items), variances.ofSum),
    alphaStd: alpha(k, variances.ofStandardSum),
  };
}

/** Without gaps, two sum scores stand in for the covariance matrix. */
function completeVariances(items: readonly Float64Array[]): Variances | undefined {
  const size = items[0]?.length ?? 0;
  const [sums, standardSums] = [new Float64Array(size), new Float64Array(size)];
  const variances: number[] = [];
  for (const values of items) {
    const { n, mean, squares } = moments(values);
    if (n < size) return undefined;
    variances.push(squares / (size - 1));
    addDeviations(values, mean, Math.sqrt((size - 1) / squares), sums, standardSums);
  }
  const variance = (scores: Float64Array) => moments(scores).squares / (size - 1);
  return { items: variances, ofSum: variance(sums), ofStandardSum: variance(standardSums) };
}

function addDeviations(
  values: Float64Array,
  mean: number,
  perSd: number,
  sums: Float64Array,
  standardSums: Float64Array,
): void {
  for (let row = 0; row < values.length; row++) {
    const deviation = (values[row] as number) - mean;
    (sums[row] as number) += deviation;
    (standardSums[row] as number) += deviation * perSd;
  }
}

function pairwiseCovariance(x: Centred, y: Centred): number {
  const { n, xy } = coMoments(x, y);
  return n < 2 ? NaN : xy / (n - 1);
}

function pairwiseVariances(series: readonly Float64Array[]): Variances {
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
export function rowMeans(items: readonly Float64Array[], minItems: number): Float64Array {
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
