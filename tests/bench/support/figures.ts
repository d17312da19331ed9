// What a benchmark hands to the reporter. A missed target fails the run, not the test, so later rows keep their fixtures.
import { test } from '@playwright/test';

export interface Figure {
  label: string;
  text: string;
  target?: string;
  holds?: boolean;
}

type Target = { atLeast: number } | { above: number } | { atMost: number } | { under: number };

export const quantile = (values: number[], share: number) => {
  const sorted = values.toSorted((a, b) => a - b);
  const at = (sorted.length - 1) * share;
  return sorted[Math.floor(at)] + (at % 1) * (sorted[Math.ceil(at)] - sorted[Math.floor(at)]);
};
export const median = (values: number[]) => quantile(values, 0.5);

const digits = (value: number) =>
  value.toLocaleString('en-GB', { maximumFractionDigits: value < 10 ? 2 : value < 200 ? 1 : 0 });

const hand = (figure: Figure) =>
  void test.info().annotations.push({ type: 'figure', description: JSON.stringify(figure) });

export function report(label: string, value: number, unit: string, target?: Target) {
  const text = `${digits(value)} ${unit}`;
  if (!target) return hand({ label, text });
  const [[kind, limit]] = Object.entries(target);
  const [words, holds] = {
    atLeast: ['at least', value >= limit],
    above: ['above', value > limit],
    atMost: ['at most', value <= limit],
    under: ['under', value < limit],
  }[kind];
  hand({ label, text, target: `${words} ${limit} ${unit}`, holds });
}

/** Gives the median. */
export function reportTimes(label: string, timesMs: number[]) {
  const range = `${digits(Math.min(...timesMs))} to ${digits(Math.max(...timesMs))}, n = ${timesMs.length}`;
  hand({ label, text: `${digits(median(timesMs))} ms${timesMs.length > 1 ? ` (${range})` : ''}` });
  return median(timesMs);
}

export const reportUnmeasured = (label: string, reason: string) =>
  hand({ label, text: `not measured: ${reason}` });
