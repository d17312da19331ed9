import { zipSync } from 'fflate';
import { readdirSync, readFileSync } from 'node:fs';
import { sandboxOf } from '../page/respondent';
import { button, expect, importStudy, test } from '../support/fixtures';
import { storedCases } from '../support/storage';

function example(name) {
  const folder = new URL(`../../../src/examples/${name}/`, import.meta.url);
  return zipSync(
    Object.fromEntries(readdirSync(folder).map((file) => [file, readFileSync(new URL(file, folder))])),
  );
}

async function turn(page) {
  const pressed = await page.locator('#submit0').elementHandle();
  await pressed.click();
  await pressed.waitForElementState('hidden');
}

/** Gives the first answer of each choice, or the one whose id is in `wanted`, until the goodbye page. */
async function answerAll(page, wanted = []) {
  await button(page, 'Start interview').click();
  const next = page.locator('#submit0');
  for (;;) {
    await next.or(button(page, 'Done')).waitFor();
    if (!(await next.isVisible())) break;
    await page.evaluate((ids) => {
      const radios = [...document.querySelectorAll<HTMLInputElement>('main input[type=radio]')];
      for (const group of Object.values(Object.groupBy(radios, ({ name }) => name)))
        (group.find(({ id }) => ids.includes(id)) ?? group[0]).click();
    }, wanted);
    await turn(page);
  }
  const goodbye = await page.getByRole('main').innerText();
  await button(page, 'Done').click();
  return goodbye;
}

test('the market survey shows its picture and runs to the end', async ({ page }) => {
  await importStudy(page, example('market-day'));
  await button(page, 'Start interview').click();
  await expect
    .poll(() => page.locator('main img').evaluate((image: HTMLImageElement) => image.naturalWidth))
    .toBeGreaterThan(0);
  await button(page, 'Pause').click();
  expect(await answerAll(page)).toContain('Enjoy the rest of your day');
  expect((await storedCases(page)).at(-1)).toMatchObject({
    status: 'complete',
    values: { CO01: 1, RA01_01: 1, RA01_04: 5 },
  });
});

test('the experiment balances its frames and shows the items in the drawn order', async ({ page }) => {
  await importStudy(page, example('headline-framing'));
  for (let count = 0; count < 2; count++)
    expect(await answerAll(page)).toContain('The news items were made up');
  const cases = await storedCases(page);
  expect(cases.map(({ values }) => values.RG01).sort()).toEqual([1, 2]);
  for (const { values, pageOrder } of cases) {
    expect(pageOrder).toEqual([1, values.RG02x01 + 1, values.RG02x02 + 1, values.RG02x03 + 1, 5]);
    expect(values.IV01_01).toBe(1);
  }
});

test('the quota survey screens out, and closes a cell that is full', async ({ page }) => {
  const text = readFileSync(
    new URL('../../../src/examples/bus-passengers/study.yaml', import.meta.url),
    'utf8',
  );
  await importStudy(page, text.replaceAll(/limit: \d+/g, 'limit: 1'));
  expect(await answerAll(page, ['SC01_02'])).toContain('only people who have taken a bus');
  expect(await answerAll(page)).toContain('have a good journey');
  expect(await answerAll(page)).toContain('already have enough answers');
  expect((await storedCases(page)).map(({ status }) => status)).toEqual([
    'screenout',
    'complete',
    'quotafull',
  ]);
});

test('the park survey runs through both tasks and its scripted page to the end', async ({ page }) => {
  await importStudy(page, example('park-visit'));
  await button(page, 'Start interview').click();
  for (let turns = 0; turns < 5; turns++) await turn(page);
  for (let tasks = 0; tasks < 2; tasks++) {
    const answer = page.getByRole('button', { name: /^(Nature|Yes)/ });
    await answer.waitFor();
    const isSorting = await page.getByText('Nature or town?').isVisible();
    if (isSorting) {
      await page.getByText('Press a key or tap a button to start.').waitFor();
      await answer.click();
    }
    const trials = isSorting ? 8 : 3;
    for (let trial = 1; trial <= trials; trial++) {
      await page.getByText(`${trial} of ${trials}`).waitFor();
      await page.locator('.q-stimulus.shown').waitFor();
      // The onset is the frame after the one that draws the stimulus.
      await page.evaluate(
        () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
      );
      await answer.click();
    }
    await turn(page);
  }
  const postcode = sandboxOf(page).getByRole('textbox', { name: 'What is your postcode?' });
  await postcode.pressSequentially('48143');
  await button(sandboxOf(page), 'Next').click();
  await page.getByText('Please hand the tablet back').waitFor();
  await page.locator('#submit0').click();
  await button(page, 'Done').waitFor();
  const [{ status, values, errors }] = await storedCases(page);
  expect({ status, errors }).toEqual({ status: 'complete', errors: [] });
  expect(values).toMatchObject({ RT01_08: 1, RT02_03: 1, SD02_01: '48143' });
  expect(Number(values.IV01_01)).toBeGreaterThan(0);
});
