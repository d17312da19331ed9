import Papa from 'papaparse';
import { test as base, button, downloadFrom, expect, fileOf, importStudy } from '../support/fixtures';

export const study = (changes = {}) => ({
  canvass: 1,
  id: 'market',
  title: 'Market day',
  version: 'Monday',
  questions: {
    SD01: { type: 'select', text: 'Do you live here?', options: ['yes', 'no'] },
    TX01: { type: 'text', text: 'Anything else?', items: ['Remark'] },
    RG01: { type: 'random', slips: ['A', 'B', 'C'] },
  },
  questionnaires: [
    { id: 'base', pages: [{ content: [{ question: 'RG01' }, { question: 'SD01' }, { question: 'TX01' }] }] },
  ],
  quotas: [
    {
      id: 'residence',
      message: 'We have enough of those.',
      cells: [{ label: 'Locals', if: 'SD01 == 1', limit: 6 }],
    },
  ],
  ...changes,
});

export const test = base.extend({
  /** Each call opens the app on another device. */
  newDevice: async ({ browser, site }, use) => {
    const contexts = [];
    await use(async (options = {}) => {
      const context = await browser.newContext({ baseURL: site.url, ...options });
      contexts.push(context);
      const page = await context.newPage();
      await page.goto('./');
      return page;
    });
    await Promise.all(contexts.map((context) => context.close()));
  },
});

export const go = (page, screen = '') =>
  page.evaluate((hash) => (location.hash = hash), `#/study/market${screen}`);

export const asFile = ({ bytes, name }) => fileOf(bytes, name);

export const figure = (page, label) => page.locator('dl > div', { hasText: label }).locator('dd');

export async function answer(page, remark, option = 2) {
  await page.locator(`#SD01_0${option}`).check();
  await page.locator('#TX01_01').fill(remark);
  await button(page, 'Next').click();
}

export async function interview(page, remark, option = 2) {
  await go(page);
  await button(page, 'Start interview').click();
  await answer(page, remark, option);
  await button(page, 'Done').click();
  await expect(button(page, 'Start interview')).toBeVisible();
}

export async function fillStorage(page, { kind, address, bucket, user, secret }) {
  await page.getByLabel(kind === 's3' ? 'Through an S3 store' : 'Through WebDAV').check();
  await page.getByLabel('Address', { exact: true }).fill(address);
  if (bucket) await page.getByLabel('Bucket', { exact: true }).fill(bucket);
  await page.getByLabel(/^(User name|Access key ID)$/).fill(user);
  await page.getByLabel(/^(Password|Secret access key)$/).fill(secret);
}

/** Gives the key file. */
export async function setUpOffice(page, { definition = study(), settings } = {}) {
  await importStudy(page, definition);
  await go(page, '/sync/setup');
  const key = await downloadFrom(page, 'Create and save a key');
  await expect(button(page, 'Save and go on')).toBeDisabled();
  await page.getByLabel('Open the saved key file').setInputFiles(asFile(key));
  await page.getByText('Cases are encrypted').waitFor();
  if (settings) await fillStorage(page, settings);
  await button(page, 'Save and go on').click();
  await expect(button(page, 'Add a tablet')).toBeVisible();
  if (settings) await page.getByText('Sync finished').waitFor();
  return key;
}

/** Gives the new tablet's link, join file and QR code. */
export async function invite(office, name) {
  await go(office, '/sync');
  await button(office, 'Add a tablet').click();
  await office.getByLabel('Name').fill(name);
  await button(office, 'Add').click();
  const link = await office.getByLabel('Join link').inputValue();
  const qrCode = await office.getByAltText('QR code').getAttribute('src');
  const file = await downloadFrom(office, 'Save join file');
  await button(office, 'Close').click();
  return { link, file, qrCode };
}

export async function accept(tablet) {
  await button(tablet, 'Join').click();
  await expect(button(tablet, 'Start interview')).toBeVisible();
}

export async function joinByFile(tablet, { file }) {
  await tablet.evaluate(() => (location.hash = '#/join'));
  await tablet.getByLabel('Open join file').setInputFiles(asFile(file));
  await accept(tablet);
}

/** Presses the button, again if need be, until an exchange that began after the call has come to its end. */
export async function sync(page) {
  await go(page, '/sync');
  await expect(async () => {
    await button(page, 'Sync now').click({ timeout: 60_000 });
    await expect(button(page, 'Sync now')).toBeEnabled({ timeout: 60_000 });
    await expect(page.getByText('Sync finished')).toBeVisible({ timeout: 1000 });
  }).toPass({ timeout: 100_000 });
}

export async function handOver(page, action = 'Hand over as a file') {
  await go(page, '/sync');
  const file = await downloadFrom(page, action);
  await page.getByText('Get the file to the office').waitFor();
  return file;
}

export async function openFiles(page, ...files) {
  await go(page, '/sync');
  await page.getByLabel('Open files').setInputFiles(files.map(asFile));
  await page
    .getByText(/files? (read|refused)$/)
    .first()
    .waitFor();
}

export async function returnFile(office) {
  await go(office, '/sync');
  return downloadFrom(office, 'Save return file');
}

export async function dataset(page) {
  await go(page, '/data');
  const { text } = await downloadFrom(page, 'Export CSV');
  return Papa.parse(text, { header: true, skipEmptyLines: true }).data;
}

export async function withdraw(page, number) {
  await go(page, '/cases');
  await page.getByRole('button', { name: new RegExp(`\\b${number}\\b`) }).click();
  await button(page, 'Respondent withdraws').click();
  await button(page, 'Delete for good').click();
  await expect(page.getByRole('dialog')).toHaveCount(0);
}
