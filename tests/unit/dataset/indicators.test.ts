import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rowsOf } from '../../../src/core/dataset/columns';
import { datasetOfCases } from '../../../src/core/dataset/dataset-of-cases';
import { timingIndicators } from '../../../src/core/dataset/timing';
import { ask, casesOf, seconds, valuesOf, versionOf } from './study';

const version = versionOf([ask('SD01'), ask('NU01'), ask('TX01')]);
const datasetOf = (changes) => datasetOfCases([version], casesOf(version, changes));
const round = (value) => Math.floor(value + 0.5 + 1e-9);
const sum = (values) => values.reduce((total, value) => total + value, 0);

/** The formulas of docs/dataset.md, one case at a time. */
function plainTiming(pool, own) {
  const pages = own.flatMap((time, page) => {
    if (time === null) return [];
    const sorted = pool
      .map((times) => times[page])
      .filter((each) => each !== null)
      .sort((a, b) => a - b);
    const q = (p) =>
      (sorted[Math.floor((sorted.length - 1) * p)] + sorted[Math.ceil((sorted.length - 1) * p)]) / 2;
    const isBreak = pool.length >= 10 && (time > q(0.5) + (3 * (q(0.75) - q(0.25))) / 1.34 || time > 7200);
    return [{ time: isBreak ? round(q(0.5)) : time, factor: time === 0 ? Infinity : q(0.5) / time }];
  });
  if (pages.length === 0) return [NaN, NaN, NaN];
  const mean = (of) => (pool.length < 10 ? NaN : sum(pages.map(({ factor }) => of(factor))) / pages.length);
  return [
    sum(pages.map(({ time }) => time)),
    round(100 * mean((factor) => Math.min(factor, 3))) / 100,
    round(50 * mean((factor) => Math.min(Math.max(factor - 1, 0), 10))),
  ];
}

test('the timing indicators follow their formulas in each questionnaire', () => {
  const time = fc.oneof(fc.nat(40), fc.nat(40), fc.nat(20_000), fc.constantFrom(null, 0, 2.5, 4096));
  const row = fc.record({ id: fc.constantFrom('a', 'a', 'b'), times: fc.tuple(time, time, time) });
  fc.assert(
    fc.property(fc.array(row, { maxLength: 50, size: 'max' }), (rows) => {
      const pages = [0, 1, 2].map((page) => Float64Array.from(rows, ({ times }) => times[page] ?? NaN));
      const { TIME_SUM, TIME_RSI, DEG_TIME } = timingIndicators(pages, {
        kind: 'cell',
        values: rows.map(({ id }) => id),
      });
      const poolOf = (own) => rows.filter(({ id }) => id === own).map(({ times }) => times);
      expect(rows.map((_, at) => [TIME_SUM[at], TIME_RSI[at], DEG_TIME[at]])).toEqual(
        rows.map(({ id, times }) => plainTiming(poolOf(id), times)),
      );
    }),
    { seed: 1 },
  );
});

test('the speed index appears with the tenth case, and a break counts as the median', () => {
  const usual = Array(9).fill(seconds(10, 20, 30));
  expect(rowsOf(datasetOf(usual))[0]).toMatchObject({ TIME_SUM: 60, TIME_RSI: null, DEG_TIME: null });
  expect(rowsOf(datasetOf([...usual, seconds(1, 10, 9000)]))[9]).toMatchObject({
    TIME_SUM: 41,
    TIME_RSI: 1.67,
    DEG_TIME: 167,
  });
});

test('MISSING and MISSREL follow their formulas for any number of units', () => {
  const asked = fc.dictionary(
    fc.nat(70).map((unit) => `V${unit}`),
    fc.boolean(),
    { maxKeys: 60, size: 'max' },
  );
  fc.assert(
    fc.property(fc.array(asked, { maxLength: 12 }), (all) => {
      const weight = (unit) =>
        all.filter((each) => each[unit]).length / all.filter((each) => unit in each).length;
      const percents = (weigh) =>
        all.map(
          (own) =>
            round(
              (100 *
                sum(
                  Object.keys(own)
                    .filter((unit) => !own[unit])
                    .map(weigh),
                )) /
                sum(Object.keys(own).map(weigh)),
            ) || 0,
        );
      const dataset = datasetOf(all.map((asked) => ({ asked })));
      expect(valuesOf(dataset, 'MISSING')).toEqual(percents(() => 1));
      expect(valuesOf(dataset, 'MISSREL')).toEqual(percents(weight));
    }),
    { seed: 1 },
  );
});
