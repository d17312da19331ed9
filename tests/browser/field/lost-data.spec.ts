// Ways in which other field tools have lost or changed data.
import Papa from 'papaparse';
import { button, downloadFrom, expect, fileOf, importStudy, link, test } from '../support/fixtures';
import { expectSaved, openCase, rowsOf, storedCases, wipeDatabase } from '../support/storage';
import {
  finish,
  interview,
  pause,
  reachRemark,
  REMARK_PAGE,
  remarkField,
  visitStudy,
  WAY_PAGE,
} from '../support/visit-study';

async function exportedRows(page) {
  await page.goto('./');
  await link(page, 'Data').click();
  const { text } = await downloadFrom(page, 'Export CSV');
  return Papa.parse<Record<string, string>>(text, { header: true, skipEmptyLines: true }).data;
}

test('a database that the browser deleted is noticed, and neither a UUID nor a CASE is used again', async ({
  page,
}) => {
  await importStudy(page, visitStudy());
  await interview(page, 'lost');
  const [lost] = await storedCases(page);
  await wipeDatabase(page);
  await page.goto('./');
  await expect(page.getByRole('alert')).toContainText('The browser has lost data');
  await expect(link(page, 'Restore a backup')).toBeVisible();
  await importStudy(page, visitStudy());
  await interview(page, 'new');
  const [fresh] = await storedCases(page);
  expect(fresh.uuid).not.toBe(lost.uuid);
  expect(fresh.number).toBe(2);
});

test('a second tab cannot write to an open case, and takes over when the first is closed', async ({
  page,
  context,
}) => {
  const RG01 = { type: 'random', slips: ['a', 'b'] };
  const drawing = { content: [{ question: 'RG01' }, ...REMARK_PAGE.content] };
  await importStudy(page, visitStudy({ questions: { RG01 }, pages: [WAY_PAGE, drawing] }));
  await reachRemark(page);

  const second = await context.newPage();
  const dialog = await openCase(second, 1);
  await button(dialog, 'Close case').click();
  await expect(dialog.getByRole('alert')).toContainText('Case 1 is open in another window');
  await second.goto(page.url());
  await expect(second.getByText('This interview is open in another window')).toBeVisible();
  await expect(remarkField(second)).toHaveCount(0);

  await remarkField(page).fill('from the first tab');
  await expectSaved(page, { TX01_01: 'from the first tab' });
  await page.close();
  await expect(remarkField(second)).toHaveValue('from the first tab');
  await finish(second);
  expect(await storedCases(second)).toMatchObject([
    { status: 'complete', draws: { RG01: { counted: [expect.any(Number)] } } },
  ]);
});

test('an open case ends on its own version, and the export holds both versions', async ({ page }) => {
  await importStudy(page, visitStudy({ version: 'Monday' }));
  await reachRemark(page);
  await pause(page);
  const TX02 = { type: 'text', text: 'Last words', items: ['Words'] };
  const renamed = visitStudy({
    version: 'Tuesday',
    questions: { TX02, TX01: undefined },
    pages: [{ content: [{ question: 'TX02' }] }],
  });
  await importStudy(page, renamed);
  await button(page, 'Resume interview').click();
  await remarkField(page).fill('old');
  await finish(page);
  await button(page, 'Start interview').click();
  await page.locator('#TX02_01').fill('new');
  await finish(page);

  const rows = await exportedRows(page);
  expect(rows).toMatchObject([
    { SD01: '2', TX01_01: 'old', TX02_01: '' },
    { SD01: '', TX01_01: '', TX02_01: 'new' },
  ]);
  expect(rows[0].VERSION).not.toBe(rows[1].VERSION);
});

test('a version that would mix meanings is refused once there are real answers, but new wording is not', async ({
  page,
}) => {
  const withWay = (SD01) =>
    visitStudy({ questions: { SD01: { type: 'select', text: 'Way here', ...SD01 } } });
  await importStudy(page, withWay({ type: 'text', items: ['Way'] }));
  await importStudy(
    page,
    visitStudy({ questions: { TX01: { type: 'number', text: 'Age', items: ['Years'] } } }),
  );
  await importStudy(page, visitStudy());
  await interview(page, 'first');
  await page.goto('./');
  await page.getByLabel('Import study').setInputFiles(fileOf(withWay({ options: ['by bus', 'on foot'] })));
  await expect(page.getByText(/SD01 would mean different things.*a new id/)).toBeVisible();
  await importStudy(page, withWay({ text: 'How did you get here?', options: ['on foot', 'by bus'] }));
  expect(await rowsOf(page, 'versions')).toHaveLength(4);
  expect(await exportedRows(page)).toMatchObject([{ SD01: '2', TX01_01: 'first' }]);
});

test('a case that no answer can finish is closed from the list, exported, and the closing is logged', async ({
  page,
}) => {
  await importStudy(page, visitStudy({ pages: [WAY_PAGE, { ...REMARK_PAGE, after: 'repeatPage();' }] }));
  await reachRemark(page);
  await remarkField(page).fill('half done');
  await pause(page);
  const dialog = await openCase(page, 1);
  await dialog.getByLabel('End unfinished, as').selectOption('Refused');
  await button(dialog, 'Close case').click();
  await expect(page.getByRole('row', { name: /Refused/ })).toBeVisible();
  expect((await downloadFrom(page, 'Export audit trails')).text).toMatch(/"close",2,,,,"refused"/);
  expect(await exportedRows(page)).toMatchObject([
    { SD01: '2', TX01_01: 'half done', FINISHED: '0', STATUS: 'refused' },
  ]);
});

test('a clock set to 1970 and then a year ahead changes no duration or order, and flags the case', async ({
  page,
}) => {
  await importStudy(page, visitStudy());
  const beganMs = Date.now();
  const shiftClock = (byMs) =>
    page.evaluate((ms) => void (Date.now = () => performance.timeOrigin + performance.now() + ms), byMs);
  await button(page, 'Start interview').click();
  await page.getByText('by bus').click();
  await shiftClock(-beganMs);
  await button(page, 'Next').click();
  await remarkField(page).fill('timeless');
  await shiftClock(365 * 86_400_000);
  await finish(page);

  const tookMs = Date.now() - beganMs;
  const [{ times, started, lastData, field }] = await storedCases(page);
  expect(field.clockJumped).toBe(true);
  for (const ms of [times[1], times[2], lastData.ms - started.ms]) expect(ms > 0 && ms <= tookMs).toBe(true);
  const [{ entries }] = await rowsOf(page, 'audits');
  expect(entries.filter(({ event }) => event === 'clock')).toHaveLength(2);
  const moments = entries.map(({ at }) => at.ms);
  expect(moments).toEqual(moments.toSorted((a, b) => a - b));
});

test('a shuffled order survives Back, a reload and other edits, and is recorded', async ({ page }) => {
  const SD01 = { type: 'select', text: 'Way here', shuffle: true, options: ['by bus', ...'bcdefghijk'] };
  await importStudy(page, visitStudy({ questions: { SD01 } }));
  const shown = async () => {
    await expect(page.getByText('by bus')).toBeVisible();
    return page.getByRole('radio').evaluateAll((inputs) => inputs.map(({ id }) => Number(id.slice(-2))));
  };
  await button(page, 'Start interview').click();
  const order = await shown();
  await page.getByText('by bus').click();
  await button(page, 'Next').click();
  await remarkField(page).fill('an edit');
  await button(page, 'Back').click();
  expect(await shown()).toEqual(order);
  await page.reload();
  expect(await shown()).toEqual(order);
  const [row] = await exportedRows(page);
  expect(Object.values(row).map((cell) => cell.split(/\D+/).join())).toContain(order.join());
});

test('two studies with one title both save', async ({ page }) => {
  for (const id of ['visit', 'constructor']) {
    await importStudy(page, visitStudy({ id }));
    await page.goto(`./#/interview/${id}?start=`);
    await page.getByText('by bus').click();
    await button(page, 'Next').click();
    await remarkField(page).fill(id);
    await finish(page);
  }
  const cases = (await storedCases(page)).map(({ study, number, values }) => [study, number, values.TX01_01]);
  expect(cases.sort()).toEqual([
    ['constructor', 1, 'constructor'],
    ['visit', 1, 'visit'],
  ]);
});
