import type { Method } from '../request';
import { defined, NO_INTERVAL, pOfT, Z_975, type Estimate, type Interval } from './distributions';
import { moments } from './summary';
import { ranks } from './tally';

export interface Correlation {
  r: Estimate;
  n: number;
}

export interface CorrelationTest extends Correlation, Interval {
  t: Estimate;
  df: Estimate;
  p: Estimate;
}

interface Centred {
  deviations: Float64Array;
  squares: number;
}

function centred(values: Float64Array): Centred {
  const { mean, squares } = moments(values);
  const deviations = new Float64Array(values.length);
  for (let row = 0; row < values.length; row++) deviations[row] = (values[row] as number) - mean;
  return { deviations, squares };
}

function dot(x: Float64Array, y: Float64Array): number {
  let total = 0;
  for (let row = 0; row < x.length; row++) total += (x[row] as number) * (y[row] as number);
  return total;
}

function pearson(x: Centred, y: Centred): Correlation {
  const r = defined(dot(x.deviations, y.deviations) / Math.sqrt(x.squares * y.squares));
  return { r: r && Math.max(-1, Math.min(1, r)), n: x.deviations.length };
}

/** The rows in which both have a value. */
export function completePairs(x: Float64Array, y: Float64Array): [Float64Array, Float64Array] {
  const [keptX, keptY] = [new Float64Array(x.length), new Float64Array(y.length)];
  let n = 0;
  for (let row = 0; row < x.length; row++) {
    keptX[n] = x[row] as number;
    keptY[n] = y[row] as number;
    if (!Number.isNaN(x[row]) && !Number.isNaN(y[row])) n++;
  }
  return [keptX.subarray(0, n), keptY.subarray(0, n)];
}

export function pairwiseCovariance(x: Float64Array, y: Float64Array): number {
  const [keptX, keptY] = completePairs(x, y);
  if (keptX.length < 2) return NaN;
  return dot(centred(keptX).deviations, centred(keptY).deviations) / (keptX.length - 1);
}

/** Each pair uses the rows that it has. A series without gaps is ranked and centred only once. */
export function correlations(
  rows: readonly Float64Array[],
  columns: readonly Float64Array[],
  method: Method,
): Correlation[][] {
  const prepare = (values: Float64Array) => centred(method === 'spearman' ? ranks(values) : values);
  const whole = new Map(
    [...new Set([...rows, ...columns])].map((values) => [
      values,
      values.includes(NaN) ? null : prepare(values),
    ]),
  );
  const correlate = (x: Float64Array, y: Float64Array) => {
    const [wholeX, wholeY] = [whole.get(x), whole.get(y)];
    if (wholeX && wholeY) return pearson(wholeX, wholeY);
    const [keptX, keptY] = completePairs(x, y);
    return pearson(prepare(keptX), prepare(keptY));
  };
  const matrix: Correlation[][] = [];
  rows.forEach((x, row) => {
    matrix.push(
      columns.map((y, at) => (rows === columns ? matrix[at]?.[row] : undefined) ?? correlate(x, y)),
    );
  });
  return matrix;
}

/** p from t with n - 2 degrees of freedom, and the interval from Fisher's z. */
export function testCorrelation({ r, n }: Correlation): CorrelationTest {
  if (r === null || n < 3) return { r, n, ...NO_INTERVAL, t: null, df: null, p: null };
  const df = n - 2;
  const t = r * Math.sqrt(df / (1 - r * r));
  const bound = (side: number) => Math.tanh(Math.atanh(r) + (side * Z_975) / Math.sqrt(n - 3));
  const interval = n > 3 ? { ciLow: bound(-1), ciHigh: bound(1) } : NO_INTERVAL;
  return { r, n, ...interval, t: defined(t), df, p: pOfT(t, df) };
}
