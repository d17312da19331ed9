import { moments } from './summary';
import { tallyOfCodes, type Numbers } from './tally';

/** Values less their mean. A gap is 0 in both arrays, so that sums need no branch. */
export interface Centred {
  /** Small integers without gaps are left as they are, since their sums of products are exact. */
  deviations: Numbers;
  /** The sum of `deviations`. */
  total: number;
  /** Absent if there are no gaps. */
  presence?: Uint8Array;
  squares: number;
}

/** Sums of squares and products around the means of the rows that both series have. */
export interface CoMoments {
  n: number;
  xx: number;
  yy: number;
  xy: number;
}

/** What is left of a constant's squares after subtracting is rounding error of at most this share. */
const CANCELLATION = 1e-11;

function deviationsFrom(mean: number, values: Numbers): Float64Array {
  const deviations = new Float64Array(values.length);
  for (let row = 0; row < values.length; row++)
    if (!Number.isNaN(values[row])) deviations[row] = (values[row] as number) - mean;
  return deviations;
}

function presenceOf(values: Numbers): Uint8Array {
  const presence = new Uint8Array(values.length);
  for (let row = 0; row < values.length; row++) if (!Number.isNaN(values[row])) presence[row] = 1;
  return presence;
}

export function centred(values: Numbers): Centred {
  const { n, mean, squares } = moments(values);
  if (n === values.length && tallyOfCodes(values))
    return { deviations: values, total: Math.round(mean * n), squares };
  return {
    deviations: deviationsFrom(mean, values),
    total: 0,
    presence: n < values.length ? presenceOf(values) : undefined,
    squares,
  };
}

/** Four sums, so that each addition need not wait for the one before. */
function dot(x: Numbers, y: Numbers): number {
  let [a, b, c, d] = [0, 0, 0, 0];
  const rest = x.length % 4;
  for (let row = 0; row < rest; row++) a += (x[row] as number) * (y[row] as number);
  for (let row = rest; row < x.length; row += 4) {
    a += (x[row] as number) * (y[row] as number);
    b += (x[row + 1] as number) * (y[row + 1] as number);
    c += (x[row + 2] as number) * (y[row + 2] as number);
    d += (x[row + 3] as number) * (y[row + 3] as number);
  }
  return a + b + c + d;
}

/** The count, sum and squares of a series in the rows where the other series is present. */
function where({ deviations, presence }: Centred, other: Uint8Array) {
  let n = 0;
  let sum = 0;
  let kept = 0;
  for (let row = 0; row < deviations.length; row++) {
    const weight = other[row] as number;
    const deviation = (deviations[row] as number) * weight;
    n += presence ? (presence[row] as number) * weight : weight;
    sum += deviation;
    kept += deviation * deviation;
  }
  const around = kept - (sum * sum) / n;
  return { n, sum, squares: around > kept * CANCELLATION ? around : 0 };
}

export function coMoments(x: Centred, y: Centred): CoMoments {
  const size = x.deviations.length;
  const xy = dot(x.deviations, y.deviations);
  if (!x.presence && !y.presence)
    return { n: size, xx: x.squares, yy: y.squares, xy: xy - (x.total * y.total) / size };
  const everywhere = () => new Uint8Array(size).fill(1);
  const [a, b] = [where(x, y.presence ?? everywhere()), where(y, x.presence ?? everywhere())];
  const isConstant = a.squares === 0 || b.squares === 0;
  return { n: a.n, xx: a.squares, yy: b.squares, xy: isConstant ? 0 : xy - (a.sum * b.sum) / a.n };
}
