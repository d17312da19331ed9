import type { Page } from '@playwright/test';
import { answerStreetSurvey, exportedRows, streetSurvey } from '../shell/street-survey';
import { button, expect, expectAccessible, importStudy, test } from '../support/fixtures';
import { enterPin, leaveKiosk, PIN, setUpKiosk } from '../support/locking';

const CASES_IN_A_ROW = process.env.FIELD_FULL ? 500 : 8;

/** Far longer than any test, so that only a turn of the clock gets there. */
const PATIENT = { idleSeconds: 600, warningSeconds: 300, goodbyeSeconds: 400 };

async function openKiosk(page: Page, changes: { kiosk?: object; [key: string]: unknown } = {}) {
  await importStudy(page, streetSurvey({ ...changes, kiosk: { ...PATIENT, ...changes.kiosk } }));
  return setUpKiosk(page);
}

const passSeconds = (page: Page, seconds: number) => page.clock.fastForward(seconds * 1000);

async function startAndLeaveRemark(page: Page) {
  await button(page, 'Start').click();
  await page.getByText('by bus').click();
  await button(page, 'Next').click();
  await page.locator('#TX01_01').fill('half a thought');
}

test('no visitor inherits an answer, an error, a history or a seed', async ({ page }) => {
  test.setTimeout(60_000 + CASES_IN_A_ROW * 3_000);
  const first = { content: [{ php: "put('IV01_02', mt_rand());" }, { question: 'SD01' }] };
  await openKiosk(page, {
    questionnaires: [{ id: 'base', pages: [first, { content: [{ question: 'TX01' }] }] }],
  });
  const session = await page.context().newCDPSession(page);
  const leftovers = async () => {
    await button(page, 'Start').waitFor();
    await session.send('HeapProfiler.collectGarbage');
    return {
      ...(await session.send('Memory.getDOMCounters')),
      history: await page.evaluate(() => history.length),
    };
  };

  let early;
  for (let visitor = 1; visitor <= CASES_IN_A_ROW; visitor++) {
    await button(page, 'Start').click();
    await expect(page.locator('#SD01_02')).not.toBeChecked();
    await expect(page.getByText('Please answer this question.')).toHaveCount(0);
    await expect(button(page, 'Back')).toBeHidden();
    await button(page, 'Next').click();
    await page.getByText('Please answer this question.').first().waitFor();
    await page.getByText('by bus').click();
    await button(page, 'Next').click();
    await expect(page.locator('#TX01_01')).toHaveValue('');
    await expect(page.locator('#TX01_01')).toHaveAttribute('autocomplete', 'off');
    await page.locator('#TX01_01').fill(`visitor ${visitor}`);
    await button(page, 'Next').click();
    await button(page, 'Done').click();
    if (visitor === 3) early = await leftovers();
  }
  const late = await leftovers();
  expect(late.history).toBe(early?.history);
  expect(late.nodes).toBeLessThanOrEqual(Number(early?.nodes) + 50);
  expect(late.jsEventListeners).toBeLessThanOrEqual(Number(early?.jsEventListeners) + 4);

  await leaveKiosk(page);
  const rows = await exportedRows(page);
  expect(rows.map((row) => row.TX01_01)).toEqual(rows.map((_, at) => `visitor ${at + 1}`));
  expect(new Set(rows.map((row) => row.IV01_02)).size).toBe(CASES_IN_A_ROW);
});

test('it warns an idle visitor, keeps their answers, and starts the next with fresh timers', async ({
  page,
}) => {
  await page.clock.install();
  await openKiosk(page);
  await expectAccessible(page);
  await button(page, 'Deutsch').click();
  await button(page, 'Starten').click();
  await button(page, 'Weiter').waitFor();
  await passSeconds(page, 901);

  await startAndLeaveRemark(page);
  await passSeconds(page, 601);
  await expect(page.getByRole('alertdialog')).toContainText('Are you still there?');
  await expectAccessible(page);
  await button(page, 'Carry on').click();
  await expect(page.locator('dialog')).toHaveCount(0);
  await passSeconds(page, 400);
  await expect(page.locator('#TX01_01')).toBeFocused();
  await passSeconds(page, 901);

  await button(page, 'Start').click();
  await answerStreetSurvey(page);
  await passSeconds(page, 401);
  await leaveKiosk(page);
  const rows = await exportedRows(page);
  expect(rows).toMatchObject([
    { TX01_01: 'half a thought', STATUS: 'brokeoff', LANGUAGE: 'eng' },
    { STATUS: 'complete' },
  ]);
  expect(Number(rows[1]?.TIME001)).toBeLessThan(100);
});

test('a study can have abandoned cases discarded', async ({ page }) => {
  await page.clock.install();
  await openKiosk(page, { kiosk: { abandoned: 'discard' } });
  await startAndLeaveRemark(page);
  await passSeconds(page, 901);
  await button(page, 'Start').click();
  await answerStreetSurvey(page, 'stayed');
  await button(page, 'Done').click();
  await leaveKiosk(page);
  expect(await exportedRows(page)).toMatchObject([{ TX01_01: 'stayed' }]);
});

test('a visitor who is listening is not idle', async ({ page }) => {
  const header = Buffer.from(
    'RIFF....WAVEfmt \x10\0\0\0\x01\0\x01\0\x40\x1f\0\0\x40\x1f\0\0\x01\0\x08\0data....',
    'latin1',
  );
  const samples = Buffer.alloc(8000 * 90, 128);
  header.writeUInt32LE(36 + samples.length, 4);
  header.writeUInt32LE(samples.length, 40);
  const sound = `data:audio/wav;base64,${Buffer.concat([header, samples]).toString('base64')}`;
  await page.clock.install();
  await openKiosk(page, { layout: `<audio controls src="${sound}"></audio> %questionnaire%` });
  await button(page, 'Start').click();
  const audio = page.locator('audio');
  await audio.evaluate((element: HTMLAudioElement) => element.play());
  for (let round = 0; round < 3; round++) {
    await passSeconds(page, 400);
    await audio.evaluate((element) => new Promise((done) => element.addEventListener('timeupdate', done)));
  }
  await expect(page.getByRole('alertdialog')).toBeHidden();
  await audio.evaluate(
    (element: HTMLAudioElement) => new Promise((done) => ((element.onpause = done), element.pause())),
  );
  await passSeconds(page, 601);
  await expect(page.getByRole('alertdialog')).toBeVisible();
});

test('Back, typed addresses, links and a power cut all lead to the kiosk', async ({ device, site }) => {
  let page = await device.open();
  await openKiosk(page, { layout: `<a href="${site.url}icon.svg">Our logo</a> %questionnaire%` });
  await startAndLeaveRemark(page);
  expect(await page.evaluate(() => document.fullscreenElement?.localName)).toBe('html');
  for (let press = 0; press < 5; press++)
    await page.evaluate(() => new Promise((done) => ((onpopstate = done), history.back())));
  await page.goto('./#/study/street/data');
  await page.getByText('Our logo').click();
  await expect(page.locator('#TX01_01')).toHaveValue('half a thought');
  await button(page, 'Back').click();
  await page.getByText('by bus').waitFor();
  expect(device.context.pages()).toHaveLength(1);
  await device.kill();

  page = await device.open('?study=street&mode=debug#/study/street/data');
  await expect(button(page, 'Start')).toBeVisible();
  const second = await device.context.newPage();
  await second.goto(site.url);
  await expect(second.getByText('running in another window')).toBeVisible();
  await second.close();
  await leaveKiosk(page);
  expect(await exportedRows(page)).toMatchObject([{ TX01_01: 'half a thought', STATUS: 'brokeoff' }]);
});

test('wrong PINs slow further attempts, also after a reload, but the recovery code always works', async ({
  page,
}) => {
  const code = await openKiosk(page);
  await button(page, 'Staff').click();
  for (let attempt = 0; attempt < 3; attempt++) {
    await enterPin(page, '1111');
    await expect(page.getByLabel('PIN', { exact: true })).toHaveValue('');
  }
  await expect(page.getByRole('alert')).toContainText('Wait 5 seconds');
  await expectAccessible(page);

  // As after many more wrong attempts.
  const stored = await page.evaluate(async () => {
    const done = <T>(request: IDBRequest<T>) =>
      new Promise<T>((resolve) => (request.onsuccess = () => resolve(request.result)));
    const settings = (await done(indexedDB.open('canvass')))
      .transaction('settings', 'readwrite')
      .objectStore('settings');
    const failures = await done(settings.get('pin-failures'));
    await done(settings.put({ ...failures, value: { ...failures.value, count: failures.value.count * 10 } }));
    return JSON.stringify([await done(settings.getAll()), { ...localStorage }]);
  });
  expect(stored).not.toMatch(new RegExp(`"${PIN}"|${code.slice(0, 4)}-?${code.slice(5, 9)}`));
  await page.reload();
  await button(page, 'Staff').click();
  await enterPin(page);
  await expect(page.getByRole('alert')).toContainText(/^Too many attempts. Wait \d{3} seconds/);

  await button(page, 'Use the recovery code').click();
  await page.getByLabel('Recovery code').fill(code.toLowerCase().replaceAll('-', ' '));
  await button(page, 'Unlock').click();
  await expect(page.getByRole('heading', { name: 'Studies' })).toBeVisible();
});

test('it keeps the screen awake, and says when the browser refuses', async ({ page }) => {
  const session = await page.context().newCDPSession(page);
  const { targetInfo } = await session.send('Target.getTargetInfo');
  const permit = (setting: 'granted' | 'denied') =>
    session.send('Browser.setPermission', {
      permission: { name: 'screen-wake-lock' },
      setting,
      browserContextId: targetInfo.browserContextId,
    });
  await permit('denied');
  await openKiosk(page);
  await expect(page.getByText('refused to keep it awake')).toBeVisible();
  await permit('granted');
  await button(page, 'English').click();
  await expect(page.getByText('refused to keep it awake')).toBeHidden();
});
