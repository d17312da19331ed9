import { expect, test } from 'vitest';
import { parseStartLink } from '../../../src/core/interview/start-link';
import { readPlan } from '../../../src/core/play/plan';
import { play } from '../../../src/core/play/play';
import { ask, NOON, page, php, select, versionOf } from '../interview/scenario';

const version = versionOf({
  pages: [
    page('a', php("html(readGET('g') . reference());"), ask('SE01')),
    page('b', php("if (value('SE01') == 2) buttonHide();")),
  ],
  questions: { SE01: { ...select('x', 'y'), required: true } },
});
const run = (...interviews) => play(version, readPlan({ interviews }), NOON);

test('a plan gives its screens and rows, the same each time', () => {
  const planned = {
    repeat: 2,
    ref: 7,
    get: { g: 'G' },
    steps: [{ answers: { SE01: 1 }, seconds: 4 }],
    finish: true,
  };
  const { interviews, rows } = run(planned);
  expect(interviews[1].screens[0]).toEqual({
    page: 1,
    id: 'a',
    html: '<h2>a</h2>G7',
    questions: ['SE01'],
    errors: [],
  });
  expect(rows[1]).toMatchObject({
    CASE: 2,
    REF: '7',
    SE01: 1,
    TIME001: 4,
    FINISHED: 1,
    STARTED: '2026-05-07 12:00:05',
  });
  expect(run(planned).rows).toEqual(rows);
});

test('finish stops at a failed check and at a hidden Next', () => {
  const { interviews } = run({ finish: true }, { steps: [{ answers: { SE01: 2 } }], finish: true });
  expect(interviews.map(({ screens }) => screens.map(({ id }) => id).join(''))).toEqual(['aa', 'ab']);
});

test.each([
  [{ steps: [{ go: 'back' }] }, /Step 1, on page 1 "a": .*no Back/],
  [{ steps: [{ viewer: true }] }, /no view-only box/],
  [{ steps: [{ answers: { SE01: 2 } }, {}] }, /Step 2, on page 2 "b": .*no Next/],
  [{ language: 'fra' }, /no language "fra"/],
  [{ step: [] }, /Unknown key "step"\. Did you mean "steps"/],
  [{ repeat: 100_001 }, /from 0 to 100000/],
])('%j is refused', (planned, cause) => {
  expect(() => run(planned)).toThrow(cause);
});

test('a start link is read alone or in a whole address', () => {
  const options = {
    ref: 'a b',
    language: 'ger',
    mode: 'pretest',
    parameters: { r: 'a b', l: 'ger', mode: 'pretest', study: 'fair', g: '1' },
  };
  const query = 'r=a+b&l=ger&mode=pretest&study=fair&g=1';
  for (const link of [query, `?${query}`, ` https://fair.example/app/?${query}#/x `])
    expect(parseStartLink(link)).toEqual({ study: 'fair', options });
  expect(() => parseStartLink('?mode=real')).toThrow('"real" is unknown');
});
