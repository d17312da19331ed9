import fc from 'fast-check';
import { expect, test } from 'vitest';
import { assignUnits } from '../../../src/core/coding/assignment';
import { addCoders, addRound, addUnits, EMPTY_PLAN, reassign } from '../../../src/core/coding/change-plan';
import { Codings } from '../../../src/core/coding/codings';
import { readPlan, unitsOf } from '../../../src/core/coding/plan';
import { unitsOfFiles, unitsOfTable } from '../../../src/core/coding/units';
import { seededRandom } from '../../../src/core/random';

const ids = (count) => Array.from({ length: count }, (_, at) => `u${at}`);
const spread = (counts) => Math.max(...counts) - Math.min(...counts);
const PLAN = addCoders(
  addUnits(
    EMPTY_PLAN,
    ids(30).map((id) => ({ id, text: id })),
  ),
  ['A', 'B', 'C'],
);
const ROUND = {
  name: 'Main',
  repeats: false,
  size: 30,
  codersPerUnit: 2,
  overlap: 1,
  seed: 1,
  coders: [1, 2, 3],
};

test('an assignment has the asked overlap, even loads and even pairs', () => {
  const cases = fc.record({
    size: fc.integer({ min: 1, max: 200 }),
    coders: fc.integer({ min: 2, max: 8 }),
    team: fc.integer({ min: 2, max: 3 }),
    overlap: fc.constantFrom(0, 0.1, 0.5, 1),
    seed: fc.nat(),
  });
  fc.assert(
    fc.property(cases, ({ size, coders, team, overlap, seed }) => {
      const codersPerUnit = Math.min(team, coders);
      const lists = assignUnits(ids(size), { coders, codersPerUnit, overlap }, seededRandom(seed));
      const sets = lists.map((list) => new Set(list));
      const several = Math.round(size * overlap);
      expect(lists.flat()).toHaveLength(size + several * (codersPerUnit - 1));
      expect(
        ids(size)
          .map((id) => sets.filter((set) => set.has(id)).length)
          .sort(),
      ).toEqual([...Array(size - several).fill(1), ...Array(several).fill(codersPerUnit)]);
      expect(spread(lists.map((list) => list.length))).toBeLessThanOrEqual(1);
      const shared = lists.flatMap((list, at) =>
        sets.slice(at + 1).map((set) => list.filter((id) => set.has(id)).length),
      );
      // Teams of three cannot always meet evenly.
      expect(spread(shared)).toBeLessThanOrEqual(codersPerUnit - 1);
    }),
    { seed: 3, numRuns: 120 },
  );
}, 60_000);

test('the seed alone decides the assignment', () => {
  expect(addRound(PLAN, ROUND)).toEqual(addRound(PLAN, ROUND));
  expect(addRound(PLAN, { ...ROUND, seed: 2 }).rounds[0].assignment).not.toEqual(
    addRound(PLAN, ROUND).rounds[0].assignment,
  );
});

test('the main run takes what the pilot left, unless units may repeat', () => {
  const piloted = addRound(PLAN, { ...ROUND, name: 'Pilot', size: 6, coders: [1, 3] });
  expect(piloted.rounds[0].assignment.map((list) => list.length)).toEqual([6, 0, 6]);
  const plan = addRound(piloted, { ...ROUND, size: 24 });
  expect(plan.rounds.flatMap((round) => unitsOf(plan, round)).sort()).toEqual(ids(30).sort());
  expect(() => addRound(piloted, ROUND)).toThrow('1 to 24 units');
  expect(addRound(piloted, { ...ROUND, repeats: true }).rounds[1].assignment.flat()).toHaveLength(60);
});

test('reassigning moves only what is left, and never to someone who has the unit', () => {
  const plan = addRound(PLAN, ROUND);
  const done = plan.rounds[0].assignment[0].slice(0, 5);
  const codings = new Codings(
    done.map((unit) => ({ uuid: unit, round: 1, unit, coder: 1, finished: true, savedMs: 0, values: {} })),
  );
  const { plan: after, moved } = reassign(plan, codings, { round: 1, from: 1, to: [2, 3], count: 99 });
  expect(moved).toBe(15);
  expect(after.rounds[0].assignment[0]).toEqual(done);
  expect(after.rounds[0].assignment.flat().sort()).toEqual(plan.rounds[0].assignment.flat().sort());

  const pair = addRound(PLAN, { ...ROUND, coders: [1, 2] });
  expect(() => reassign(pair, codings, { round: 1, from: 1, to: [2], count: 9 })).toThrow(
    'have all of these units',
  );
  expect(
    reassign(pair, new Codings([]), { round: 1, from: 1, to: [3], count: 9 }).plan.rounds[0].assignment[2],
  ).toHaveLength(9);
});

test('a plan reads back, and a newer or broken one is refused with the reason', () => {
  const read = (plan) => readPlan(Buffer.from(JSON.stringify(plan)));
  const plan = addRound(PLAN, ROUND);
  expect(read(plan)).toEqual(plan);
  expect(() => read({ format: 2 })).toThrow('newer');
  expect(() => read({ ...plan, coders: [1] })).toThrow('broken at coders.0');
  expect(() => read({ ...plan, units: [] })).toThrow('unknown unit');
});

test('units come from a table or from files, and a gap names its row', () => {
  const table = {
    rows: [
      ['007', 'Hello', ''],
      ['8', '', 'a.png'],
    ],
    rowNumbers: [2, 3],
  };
  const columns = { id: 0, text: 1, media: 2 };
  expect(unitsOfTable(table, columns, new Set(['a.png']), 0)).toEqual([
    { id: '007', text: 'Hello' },
    { id: '8', text: '', media: 'a.png' },
  ]);
  expect(() => unitsOfTable(table, columns, new Set(), 0)).toThrow(
    'Row 3 of the units names the file "a.png"',
  );
  expect(() => unitsOfTable(table, { text: 1 }, new Set(), 0)).toThrow('Row 3 of the units has neither');
  expect(unitsOfFiles(new Map([['b.txt', Buffer.from('Grüße\n', 'latin1')]]))).toEqual([
    { id: 'b.txt', text: 'Grüße' },
  ]);
  expect(() => addUnits(PLAN, [{ id: 'u3', text: '' }])).toThrow('Two units have the id "u3"');
});
