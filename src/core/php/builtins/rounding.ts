import { spend } from '../context';
import { FLAGS } from './constants';

const { UP, DOWN, EVEN } = FLAGS.PHP_ROUND_HALF;
const STEPS_PER_ROUNDING = 20;
const RELIABLE_DIGITS = 15;

/** Rounds the decimal that the float stands for, so that 1.005 becomes 1.01. */
export function round(value: number, places: number, mode: number = UP): number {
  spend(STEPS_PER_ROUNDING);
  if (!Number.isFinite(value) || value === 0) return value;
  const shift = Math.max(-400, Math.min(places, 400));
  const [digits, exponent] = Math.abs(value)
    .toExponential(RELIABLE_DIGITS - 1)
    .split('e');
  const isPreRounded = Number(exponent) + shift < RELIABLE_DIGITS - 1;
  const scaled = isPreRounded
    ? Number(`${digits}e${Number(exponent) + shift}`)
    : Math.abs(value) * 10 ** shift;
  if (scaled >= 10 ** RELIABLE_DIGITS) return value;
  const lower = Math.floor(scaled);
  const tieGoesUp = mode === UP || (mode !== DOWN && (lower % 2 === 1) === (mode === EVEN));
  const whole = scaled - lower > 0.5 || (scaled - lower === 0.5 && tieGoesUp) ? lower + 1 : lower;
  return Math.sign(value) * Number(`${whole}e${-shift}`);
}
