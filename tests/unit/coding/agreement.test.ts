import { expect, test } from 'vitest';
import { agreementOf } from '../../../src/core/analysis/agreement/agreement';

const byUnit = (...coders) =>
  [...coders[0]].map((_, unit) => coders.map((codes) => (codes[unit] === '.' ? null : Number(codes[unit]))));

/** Example C of Krippendorff (2011), Computing Krippendorff's Alpha-Reliability. */
const PUBLISHED = byUnit('123321412...', '1233224125.3', '.3332342251.', '12332441251.');

test("alpha is that of Krippendorff's published example at all four levels", () => {
  const { krippendorffAlpha, nPairableValues } = agreementOf(PUBLISHED, ['A', 'B', 'C', 'D']);
  expect(nPairableValues).toBe(40);
  expect(krippendorffAlpha.nominal).toBeCloseTo(0.743, 3);
  expect(krippendorffAlpha.ordinal).toBeCloseTo(0.815, 3);
  expect(krippendorffAlpha.interval).toBeCloseTo(0.849, 3);
  expect(krippendorffAlpha.ratio).toBeCloseTo(0.797, 3);
});

test('percent agreement counts complete units, and each pair the units it shares', () => {
  const { nCompleteUnits, agreementAllCoders, pairs } = agreementOf(PUBLISHED, ['A', 'B', 'C', 'D']);
  expect([nCompleteUnits, agreementAllCoders]).toEqual([8, 5 / 8]);
  expect(pairs[0]).toMatchObject({ a: 'A', b: 'B', n: 9, agreement: 8 / 9 });
});

test("Cohen's kappa takes chance from each coder's own codes, and Fleiss' from the pooled ones", () => {
  const { cohenKappa, fleissKappa } = agreementOf(byUnit('1111122222', '1111211222'), ['A', 'B']);
  expect(cohenKappa).toBeCloseTo((0.7 - 0.5) / 0.5, 12);
  expect(fleissKappa).toBeCloseTo((0.7 - 0.505) / 0.495, 12);
});

test("coders who take turns give the same Fleiss' kappa as two who code everything", () => {
  const inTurns = agreementOf(byUnit('11..12', '1.12.2', '.2122.'), ['A', 'B', 'C'], 2);
  expect(inTurns.nCompleteUnits).toBe(6);
  expect(inTurns.fleissKappa).toBe(agreementOf(byUnit('111212', '121222'), ['A', 'B']).fleissKappa);
});

test('what is undefined is null, never NaN', () => {
  const nothing = { nominal: null, ordinal: null, interval: null, ratio: null };
  for (const ratings of [
    [],
    byUnit('1.', '.2'),
    [
      [0.1, 0.1],
      [0.1, 0.1],
      [0.1, 0.1],
    ],
  ]) {
    expect(agreementOf(ratings, ['A', 'B'])).toMatchObject({
      krippendorffAlpha: nothing,
      fleissKappa: null,
      cohenKappa: null,
    });
  }
  expect(
    agreementOf(
      [
        ['x', 'x'],
        ['y', 'y'],
      ],
      ['A', 'B'],
    ).krippendorffAlpha,
  ).toEqual({ ...nothing, nominal: 1 });
  expect(
    agreementOf(
      [
        [-1, 1],
        [1, 1],
      ],
      ['A', 'B'],
    ).krippendorffAlpha.ratio,
  ).toBeNull();
});
