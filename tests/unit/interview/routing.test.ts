import { expect, test } from 'vitest';
import { ask, hidden, internal, page, pages, php, scenario, select } from './scenario';

const questions = {
  SE01: select('yes', 'no'),
  IV01: internal(2),
  ER01: { type: 'note', text: 'Think again' },
};
const pathOf = (...all) => scenario({ pages: all, questions }).finish().path;

test('Back returns through a rotation in the order it was seen', () => {
  const run = scenario({ pages: [page('intro', php("setPageOrder('b', 'a', 'end');")), ...pages('a', 'b')] });
  expect(run.next().next().back().back().finish().path).toBe('intro b a b intro b a goodbye');
  expect(run.record.pageOrder).toEqual([1, 3, 2]);
});

test.each([
  ["setPageOrder('c, a-b', 'e');", 'c a b e'],
  ["setPageOrder([['d'], ['b', ['a']]], 'end');", 'd b a'],
  ["setPageOrder('a', 'a', 'd');", 'a a d e'],
  ["setPageOrder('b', 'e'); setPageOrder('c', 'e');", 'c e'],
  ["setPageOrder('b', 'a'); setNextPage('d');", 'd e'],
  ["setNextPage('d'); setPageOrder('b', 'e');", 'b e'],
  ["setPageOrder('c', 'b', 'a', 'e'); goToPage('b');", 'b a e'],
  ["setPageOrder('b', 'a', 'e'); goToPage('c');", 'c d e'],
  ["goToPage('next');", 'a b c d e'],
])('%s leads through %s', (code, path) => {
  expect(pathOf(hidden('start', code), ...pages('a', 'b', 'c', 'd', 'e'))).toBe(`${path} goodbye`);
});

test.each([
  ['loopPage(2);', 'b b c d'],
  ["loopToPage('c', 2);", 'b c b c d'],
  ["setNextPage('next');", 'b c d'],
  ["goToPage('next');", 'b d'],
])('%s within a page order gives %s', (code, path) => {
  const all = [
    hidden('start', "setPageOrder('b', 'a', 'd');"),
    page('a'),
    page('b', php(code)),
    ...pages('c', 'd'),
  ];
  expect(pathOf(...all)).toBe(`${path} goodbye`);
});

test('ids with hyphens are told from ranges, and a page called end goes before the keyword', () => {
  expect(
    pathOf(hidden('start', "setPageOrder('x-2', 'x-1-x-2', 'end');"), ...pages('x-1', 'x-2', 'y', 'end')),
  ).toBe('x-2 x-1 x-2 end goodbye');
});

test('goToPage() after some output appends the target, and the time goes to the first page', () => {
  const run = scenario({
    pages: [
      page('a', php("html('A'); goToPage('c'); html('never');")),
      page('b'),
      page('c', php("html('C');")),
      page('d'),
    ],
  });
  expect(run.html).toBe('AC');
  expect(run.next({}, 6)).toMatchObject({ pageId: 'd', record: { times: { 1: 6000 }, lastPage: 1 } });
  expect(run.back().html).toBe('AC');
});

test("a text before goToPage('end') stands on the goodbye page", () => {
  const run = scenario({
    pages: [hidden('a', "text('ER01'); goToPage('end');")],
    questions,
    goodbye: ' Bye',
  });
  expect([run.pageId, run.html, run.record.finished]).toEqual(['goodbye', 'Think again Bye', true]);
});

test('Back passes a page that shows nothing without running it', () => {
  const count = hidden('count', "put('IV01_01', value('IV01_01') + 1);");
  const run = scenario({ pages: [page('a'), count, page('b')], questions })
    .next()
    .back();
  expect([run.path, run.values.IV01_01]).toEqual(['a b a', 1]);
});

test('Back goes further when its page now has nothing to show', () => {
  const run = scenario({
    pages: [page('a'), hidden('b', "if (value('SE01') === null) html('once');"), page('c', ask('SE01'))],
    questions,
  });
  expect(run.next().next().back().path).toBe('a b c a');
});

test('"after" sees the answers and chooses the next page, but only once the checks pass', () => {
  const first = {
    ...page('a', ask('SE01')),
    after: "put('IV01_01', value('SE01')); if (value('SE01') == 2) goToPage('c');",
  };
  const run = scenario({
    pages: [first, ...pages('b', 'c')],
    questions: { ...questions, SE01: { ...questions.SE01, required: true } },
  }).next();
  expect(run.values.IV01_01).toBeUndefined();
  expect(run.next({ SE01: 2 }).path).toBe('a a c');
});

test.each([
  ['in "after"', (code) => [{ ...page('a', ask('SE01')), after: code }, page('b')]],
  ['at the top of the next page', (code) => [page('a', ask('SE01')), page('b', php(code))]],
])('repeatPage() %s shows the page again with its message', (_, build) => {
  const run = scenario({
    pages: [page('intro'), ...build("if (value('SE01') == 2) { markFail('SE01'); repeatPage('ER01'); }")],
    questions,
  });
  run.next().next({ SE01: 2 });
  expect([run.pageId, run.errors, run.screen.inputs]).toEqual([
    'a',
    ['Think again', 'Please check this answer.'],
    { SE01: 2 },
  ]);
  expect(run.next({ SE01: 1 }).back().back().path).toBe('intro a a b a intro');
});

test('dropHistory() and option() take Back away', () => {
  const run = scenario({
    pages: [
      page('a'),
      page('b', php('dropHistory();')),
      page('c', php("option('backbutton', false);")),
      page('d'),
    ],
  });
  expect([run.next().screen.back, run.next().screen.back, run.next().screen.back]).toEqual([
    false,
    false,
    true,
  ]);
});

test('a redirect finishes the case and encodes what it inserts', () => {
  const run = scenario(
    { pages: [hidden('a', "redirect('https://panel.example/done?id=%reference%');")] },
    { ref: 'a&b c' },
  );
  expect(run.screen.redirect).toBe('https://panel.example/done?id=a%26b%20c');
  expect(run.record).toMatchObject({ finished: true, status: 'complete' });
});

test('setStatus() outlasts the goodbye page, and Back undoes it', () => {
  const gate = hidden('gate', "if (value('SE01') == 2) setStatus('screenout');");
  const definition = { pages: [page('a', ask('SE01')), gate, page('b')], questions };
  expect(scenario(definition).next({ SE01: 2 }).finish().record).toMatchObject({
    status: 'screenout',
    finished: true,
  });
  expect(scenario(definition).next({ SE01: 2 }).back().next({ SE01: 1 }).finish().record.status).toBe(
    'complete',
  );
});

test('a jump button skips the checks, runs "after", and marks the current page', () => {
  const bar = php("html(buttonToPage('a') . buttonToPage('c', null, null, ['x', 'y']));");
  const first = { ...page('a', ask('SE01'), bar), after: "put('IV01_01', 1);" };
  const run = scenario({
    pages: [first, page('b'), { ...page('c'), title: 'The end' }],
    questions: { ...questions, SE01: { ...questions.SE01, required: true } },
  });
  expect(run.html).toMatch(
    /class="buttonToPage currentPage">a<.*value="c" class="buttonToPage x y">The end</,
  );
  expect(run.jump('c')).toMatchObject({ pageId: 'c', values: { SE01: -9, IV01_01: 1 } });
  expect(() => run.jump('a')).toThrow('no button to the page "a"');
});

test('a button in the layout follows the language, and is gone from the goodbye page', () => {
  const home = php("buttonToPage('a', ['eng' => 'Home', 'ger' => 'Start'], '%home%');");
  const run = scenario({
    pages: [page('a', home), page('b')],
    languages: ['eng', 'ger'],
    layout: '%home%|%questionnaire%',
    goodbye: 'Bye',
  }).next();
  expect(run.act({ type: 'language', language: 'ger' }).html).toMatch(/>Start<\/button>\|/);
  expect(run.next().html).toBe('|Bye');
});

test('buttonCode() stores its code and goes on', () => {
  const run = scenario({
    pages: [
      page('a', php("html(buttonCode('IV01_01', 'Left', 1) . buttonCode('IV01_01', 'Right', 2));")),
      page('b'),
    ],
    questions,
  });
  expect(run.act({ type: 'code', button: 1 })).toMatchObject({ pageId: 'b', values: { IV01_01: 2 } });
});

test('progress rises through a page order and a loop', () => {
  const run = scenario({
    pages: [
      page('a', php("setPageOrder('c', 'b', 'd');")),
      ...pages('b', 'c'),
      page('d', php('loopPage(2);')),
    ],
  });
  const shares = [0, 1, 2, 3, 4].map(() => [run.screen.progress, run.next()][0]);
  expect(shares).toEqual([0, 1 / 4, 2 / 4, 3 / 5, 4 / 5]);
});
