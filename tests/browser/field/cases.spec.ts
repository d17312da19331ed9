import Papa from 'papaparse';
import { button, downloadFrom, expect, expectAccessible, importStudy, link, test } from '../support/fixtures';
import { expectSaved, openCase, restoreFrom, rowsOf, storedCases } from '../support/storage';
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

const HOUR_MS = 3_600_000;

const setHidden = (page, hidden, laterMs = 0) =>
  page.evaluate(
    ([value, ms]) => {
      const { now } = Date;
      Date.now = () => now() + ms;
      Object.defineProperty(document, 'hidden', { value, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
    },
    [hidden, laterMs],
  );

test('several cases wait at once, each with its note, and time away is kept apart from page times', async ({
  page,
}) => {
  await importStudy(page, visitStudy());
  await reachRemark(page);
  await button(page, 'Options').click();
  await button(page, 'Add note').click();
  await page.getByLabel('Note').fill('Come back at six');
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await pause(page);
  await reachRemark(page);
  await pause(page);

  await setHidden(page, false, HOUR_MS);
  await page.goto('./#/study/visit/cases');
  await expect(page.getByRole('row', { name: /Case 1/ })).toContainText('Come back at six');
  await expectAccessible(page);
  await link(page, 'Resume Case 1').click();
  await expect(remarkField(page)).toBeVisible();
  await setHidden(page, true);
  await setHidden(page, false, HOUR_MS);
  await finish(page);

  const [first, second] = await storedCases(page);
  expect(second.ended).toBe(false);
  expect(first.field).toMatchObject({ note: 'Come back at six' });
  expect(first.field.clockJumped).toBeUndefined();
  expect(Math.floor(first.field.pausedMs / HOUR_MS + 0.01)).toBe(2);
  expect(first.times[2]).toBeLessThan(HOUR_MS);
});

test('the audit trail has screens, changed answers and pauses, and what was typed stays text', async ({
  page,
}) => {
  await importStudy(page, visitStudy());
  await button(page, 'Start interview').click();
  await page.getByText('on foot').click();
  await expectSaved(page, { SD01: 1 });
  await page.getByText('by bus').click();
  await button(page, 'Next').click();
  await remarkField(page).pressSequentially('=1+1');
  await pause(page);
  await button(page, 'Resume interview').click();
  await finish(page);

  const dialog = await openCase(page, 1);
  await dialog.getByText('Audit trail').click();
  await expect(dialog).toContainText('SD01: 1 → 2');
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  const { text } = await downloadFrom(page, 'Export audit trails');
  const rows = Papa.parse<Record<string, string>>(text, { header: true, skipEmptyLines: true }).data;
  expect(
    rows.map((row) =>
      [row.EVENT, row.PAGE, row.VARIABLE, row.FROM, row.TO, row.DETAIL].filter(Boolean).join(' '),
    ),
  ).toEqual([
    'start',
    'screen 1',
    'answer 1 SD01 1',
    'answer 1 SD01 1 2',
    'button 1 next',
    'screen 2',
    "answer 2 TX01_01 '=1+1",
    'pause 2',
    'resume 2 paused',
    'button 2 next',
    'finish 2 complete',
  ]);
});

test('a study that records no times keeps none, in the case or its trail', async ({ page }) => {
  await importStudy(page, visitStudy({ settings: { recordTimes: false } }));
  await reachRemark(page);
  await pause(page);
  await button(page, 'Resume interview').click();
  await expect(remarkField(page)).toBeVisible();
  await setHidden(page, true);
  await setHidden(page, false, -HOUR_MS);
  await finish(page);
  const [{ times, field }] = await storedCases(page);
  expect([times, field]).toEqual([{}, { device: 0 }]);
  const [{ entries }] = await rowsOf(page, 'audits');
  expect(entries.length).toBeGreaterThan(0);
  expect(entries.filter(({ at, ms }) => at || ms)).toEqual([]);
});

test('a withdrawal takes sub-interviews, photos and trails, and an earlier backup does not bring them back', async ({
  page,
}) => {
  const questionnaires = [
    {
      id: 'base',
      pages: [WAY_PAGE, { content: [{ php: "multiLevelDown('member');" }] }, WAY_PAGE].map(({ content }) => ({
        content,
      })),
    },
    { id: 'member', pages: [{ content: [{ question: 'PH01' }, ...REMARK_PAGE.content] }] },
  ];
  await importStudy(
    page,
    visitStudy({ questions: { PH01: { type: 'photo', text: 'The door' } }, questionnaires }),
  );
  await reachRemark(page);
  await remarkField(page).fill('a secret');
  await page.locator('main input[type=file]').first().setInputFiles('public/icon-192.png');
  await expectSaved(page, { PH01: expect.stringContaining('.jpg') });
  expect(await rowsOf(page, 'attachments')).toMatchObject([
    { name: (await storedCases(page))[1].pending.PH01 },
  ]);
  await pause(page);
  await page.goto('./#/backup');
  const backup = await downloadFrom(page, 'Save backup');

  await page.goto('./');
  await button(page, 'Resume interview').click();
  await expect(page.locator('main img')).toBeVisible();
  await button(page, 'Options').click();
  await button(page, 'Respondent withdraws').click();
  await button(page, 'Delete for good').click();
  await expect(button(page, 'Start interview')).toBeVisible();
  await restoreFrom(page, backup.bytes);
  await expect(page.getByText('New to this device: 0')).toBeVisible();

  expect((await rowsOf(page, 'cases')).map(({ kind, record }) => [kind, record])).toEqual(
    Array(2).fill(['withdrawn', undefined]),
  );
  for (const table of ['resumes', 'audits', 'attachments']) expect(await rowsOf(page, table)).toEqual([]);
});

test('deleting asks first, names how many cases have no copy, and can be undone', async ({ page }) => {
  await importStudy(page, visitStudy());
  await interview(page, 'backed up');
  await page.goto('./#/backup');
  await downloadFrom(page, 'Save backup');
  await expect(page.getByText('Every case has a copy elsewhere')).toBeVisible();
  await page.goto('./');
  await interview(page, 'only here');
  const before = await storedCases(page);

  await page.goto('./#/study/visit/cases');
  await button(page, 'Move all to trash').click();
  await expect(page.getByRole('dialog')).toContainText(
    /Move 2 cases to the trash.*1 case has no copy anywhere else/s,
  );
  await button(page, 'Move to trash').click();
  await expect(page.getByText('No interviews yet')).toBeVisible();
  await button(page, 'Undo').click();
  await expect(button(page, 'Case 2')).toBeVisible();
  expect(await storedCases(page)).toEqual(before);

  await button(page, 'Case 2').click();
  await button(page, 'Move to trash').click();
  await button(page.getByRole('dialog', { name: /Move 1 case/ }), 'Move to trash').click();
  await button(page, 'Trash 1').click();
  await button(page, 'Empty trash').click();
  await button(page, 'Delete for good').click();
  await expect(page.getByText('The trash is empty')).toBeVisible();
  expect(JSON.stringify([await rowsOf(page, 'cases'), await rowsOf(page, 'audits')])).not.toContain(
    'only here',
  );
  await page.goto('./');
  await interview(page, 'next');
  expect((await storedCases(page)).map(({ number }) => number)).toEqual([1, 3]);
});
