// What each format version wrote must open whole. A fixture never changes once it is released:
// a new format adds its own, which RECORD_FIXTURES=<its number> writes.
import { zipSync } from 'fflate';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { button, downloadFrom, expect, importStudy, test } from '../support/fixtures';
import { breakStorage, expectSaved, restoreFrom, rowsOf, storedCases } from '../support/storage';
import { finish, interview, pause, reachRemark, remarkField } from '../support/visit-study';
import { dumpDatabase, loadDatabase } from './database-dump';

const folder = new URL('fixtures/', import.meta.url);
const fixture = (name) => readFileSync(new URL(name, folder));
const named = (kind) => readdirSync(folder).filter((name) => name.startsWith(`${kind}-`));

const recording = process.env.RECORD_FIXTURES;
if (recording) {
  test('record the fixtures', async ({ page }) => {
    const keep = (kind, extension, content) =>
      writeFileSync(new URL(`${kind}-${recording}.${extension}`, folder), content);
    await importStudy(
      page,
      zipSync({ 'study.yaml': fixture(named('study').at(-1)), 'leaflet.txt': Buffer.from('Leaflet') }),
    );
    await interview(page, 'Grüße, مرحبا');
    await reachRemark(page);
    await remarkField(page).fill('still open');
    await page.locator('main input[type=file]').first().setInputFiles('public/icon-192.png');
    await expectSaved(page, { PH01: expect.any(String) });
    await pause(page);
    keep('database', 'json', JSON.stringify(await dumpDatabase(page)));
    await page.goto('./#/backup');
    keep('backup', 'canvass', (await downloadFrom(page, 'Save backup')).bytes);
    await expect(page.getByText('Every case has a copy elsewhere')).toBeVisible();

    await page.goto('./');
    await reachRemark(page);
    await breakStorage(page);
    await remarkField(page).fill('rescued');
    keep('answers', 'txt', (await downloadFrom(page, 'Save answers as a file')).bytes);
  });
}

async function expectWhole(page) {
  await page.goto('./');
  await page.reload();
  await button(page, 'Resume interview').click();
  await expect(remarkField(page)).toHaveValue('still open');
  await expect(page.locator('main img')).toBeVisible();
  await button(page, 'Back').click();
  await expect(page.getByLabel('by bus')).toBeChecked();
  await button(page, 'Next').click();
  await expect(page.getByText('Good day')).toBeVisible();
  await finish(page);
  const cases = await storedCases(page);
  expect(cases).toMatchObject([
    { number: 1, status: 'complete', values: { SD01: 2, TX01_01: 'Grüße, مرحبا', IV01_01: 1 } },
    { number: 2, status: 'complete', values: { SD01: 2, TX01_01: 'still open', IV01_01: 3 } },
  ]);
  expect(cases.map(({ values }) => values.RG01).sort()).toEqual([1, 2]);
  expect((await rowsOf(page, 'audits')).map(({ entries }) => entries[0].event)).toEqual(['start', 'start']);
  expect(await rowsOf(page, 'files')).toHaveLength(1);
}

for (const name of named('database')) {
  test(`${name} opens whole`, async ({ page }) => {
    await loadDatabase(page, JSON.parse(fixture(name).toString()));
    await expectWhole(page);
  });
}

for (const name of named('backup')) {
  test(`${name} restores whole`, async ({ page }) => {
    await restoreFrom(page, fixture(name));
    await expect(page.getByText('The backup is restored')).toBeVisible();
    await expectWhole(page);
  });
}

for (const name of named('answers')) {
  test(`${name} brings back a case that the backup lacks`, async ({ page }) => {
    await restoreFrom(page, fixture(name));
    await expect(page.getByRole('alert')).toContainText('not on this device');
    await restoreFrom(page, fixture(name.replace('answers', 'backup').replace('txt', 'canvass')));
    await expect(page.getByText('The backup is restored')).toBeVisible();
    await restoreFrom(page, fixture(name));
    await expect(page.getByText('The answers are back in case 3')).toBeVisible();
    await page.goto('./');
    await button(page, 'Resume interview').click();
    await expect(remarkField(page)).toHaveValue('rescued');
    await finish(page);
    expect((await storedCases(page))[2]).toMatchObject({ finished: true, values: { SD01: 2, IV01_01: 3 } });
  });
}

for (const name of named('study')) {
  test(`${name} imports and runs`, async ({ page }) => {
    await importStudy(page, fixture(name));
    await interview(page, 'today');
    expect(await storedCases(page)).toMatchObject([{ values: { TX01_01: 'today', IV01_01: 1 } }]);
  });
}
