import { expect, test } from 'vitest';
import { codingOf, Codings } from '../../../src/core/coding/codings';
import { compareRound } from '../../../src/core/coding/compare';
import { categoryAgreements, listDisagreements } from '../../../src/core/coding/comparison';
import { finalRows } from '../../../src/core/coding/final-rows';
import { newCodingStudy, withPlan } from '../../../src/core/coding/study-source';
import { compileStudy } from '../../../src/core/study/compile';
import { exampleCase } from '../merge/example-case';
import { contentOf } from '../formats/sample';

const IDS = ['a', 'b', 'c', 'd', 'e'];
const PLAN = {
  format: 1,
  coders: ['<A>', 'B', 'Idle'],
  units: IDS.map((id) => ({ id, text: id })),
  rounds: [{ name: 'Pilot', seed: 1, codersPerUnit: 2, assignment: [IDS, IDS.slice(0, 4), []] }],
};
const CATEGORIES = [
  { name: 'Tone & style', type: 'select', options: 'good\n9 = bad' },
  { name: 'Remark', type: 'text', options: '' },
];
const SOURCE = withPlan(newCodingStudy('posts', 'Posts', 'eng', CATEGORIES), PLAN);
const { version, problems } = compileStudy(SOURCE);

const coding = (unit, coder, CA01, more = {}) => ({
  uuid: `${unit}${coder}`,
  round: 1,
  unit,
  coder,
  finished: true,
  savedMs: 1,
  values: { CA01 },
  ...more,
});
const compare = (codings) => compareRound(version.study, PLAN, new Codings(codings), 1);

test('a new study with its plan has no problem, and a second plan replaces the first', () => {
  expect(problems).toEqual([]);
  const again = compileStudy(withPlan(SOURCE, { ...PLAN, coders: ['Z'] })).version.study;
  expect(again.questions.CODE.items[0].options.map(({ code }) => code)).toEqual([0, 1]);
});

test('a study that uses the id CODE itself, or a code twice, is refused', () => {
  expect(() => withPlan({ ...SOURCE, files: {} }, PLAN)).toThrow('question id CODE');
  expect(() => newCodingStudy('x', 'x', 'eng', [{ name: 'T', type: 'select', options: 'a\n1 = b' }])).toThrow(
    'code 1 twice',
  );
});

test('the latest finished coding counts, in whatever order cases arrive', () => {
  const all = [
    coding('a', 1, 1),
    coding('a', 1, 9, { uuid: 'later', savedMs: 2 }),
    coding('a', 1, 1, { uuid: 'open', savedMs: 3, finished: false }),
  ];
  for (const order of [all, all.toReversed()]) expect(new Codings(order).get(1, 'a', 1).uuid).toBe('later');
});

test('a code that is left over behind a filter does not count', () => {
  const values = { WHO: 1, WHAT: 'a', CA01: 2, CA02: 1, CA03_01: 2, CA03_02: 1 };
  const record = exampleCase({ finished: true, values, asked: { CA01: true, CA03: true } });
  expect(codingOf(record, { coder: 'WHO', unit: 'WHAT' })).toMatchObject({ coder: 1, unit: 'a' });
  expect(codingOf(record, { coder: 'WHO', unit: 'WHAT' }).values).toEqual({
    CA01: 2,
    CA03_01: 2,
    CA03_02: 1,
  });
});

test('a missing code is left out of the figures but is still a disagreement', () => {
  const comparison = compare([
    coding('a', 1, 1),
    coding('a', 2, 1),
    coding('b', 1, 9),
    coding('b', 2, -9),
    coding('c', 1, 1),
    coding('c', 2, 9, { round: 2 }),
  ]);
  expect(categoryAgreements(comparison)).toMatchObject([
    { label: 'Tone & style', nPairableValues: 2, agreementAllCoders: 1, disagreements: 1 },
  ]);
  expect(listDisagreements(comparison)).toEqual([
    { unit: 'b', category: 'Tone & style', codes: ['bad', 'not answered'] },
  ]);
});

test('each unit gets one final row that says how it came about', () => {
  const remarked = (coder, text) => coding('a', coder, 1, { values: { CA01: 1, CA02_01: text } });
  const disputes = ['b', 'c'].flatMap((unit) => [coding(unit, 1, 1), coding(unit, 2, 9)]);
  const rows = finalRows(
    compare([
      remarked(1, 'odd'),
      remarked(2, 'short'),
      ...disputes,
      coding('c', 0, 9),
      coding('d', 1, 1),
      coding('e', 1, 9),
    ]),
  );
  expect(Object.fromEntries(contentOf(rows))).toEqual({
    UNIT: IDS,
    CODINGS: [2, 2, 2, 1, 1],
    OUTCOME: ['agreed', 'disputed', 'resolved', 'waiting', 'single'],
    CA01: [1, null, 9, 1, 9],
    CA02_01: ['odd / short', null, null, null, null],
  });
});
