import { button, downloadFrom, expect, expectAccessible, fileOf, link, test } from '../support/fixtures';

const utf16 = (...rows: (string | number)[][]) =>
  Buffer.from(`\uFEFF${rows.map((row) => row.join('\t')).join('\r\n')}`, 'utf16le');

const DOWNLOAD = utf16(
  ['CASE', 'QUESTNNR', 'MODE', 'SD01', 'TIME001', 'TIME002', 'TIME_SUM', 'FINISHED', 'LASTPAGE'],
  ...Array.from({ length: 9 }, (_, at) => [at + 1, 'base', 'interview', 1, 10, 20, 999, 1, 2]),
  [10, 'base', 'interview', 2, 4, 8, 999, 1, 2],
  [11, 'base', 'debug', 2, 1, 1, 999, 0, 1],
);

test('a SoSci download opens with fresh indicators, takes labels, stays and can be removed', async ({
  page,
}) => {
  await page.goto('./');
  await link(page, 'Data files').click();
  await page.getByLabel('Open data file').setInputFiles(fileOf(DOWNLOAD, 'data_market.csv'));
  await button(page, 'Open').click();
  await expect(page.getByText('10 of 11 cases')).toBeVisible();
  const { text } = await downloadFrom(page, 'Export CSV');
  expect(text.trim().split('\r\n').at(-1)).toBe('10,"base","interview",2,4,8,12,,1,2,2.5,75');

  const listings = page.getByLabel('Add labels from listings');
  await listings.setInputFiles(fileOf(utf16(['VAR', 'LABEL'], ['ZZ01', 'Other']), 'variables.csv'));
  await expect(page.getByRole('alert')).toContainText('describe none of the variables');
  await listings.setInputFiles([
    fileOf(utf16(['VAR', 'LABEL', 'TYPE'], ['SD01', 'Größe', 'NOMINAL']), 'variables.csv'),
    fileOf(utf16(['VAR', 'RESPONSE', 'MEANING'], ['SD01', 1, 'klein'], ['SD01', 2, 'groß']), 'values.csv'),
  ]);
  await expect(page.getByRole('columnheader', { name: 'SD01 Größe' })).toBeVisible();
  await page.reload();
  await page.getByLabel('Show labels instead of codes').check();
  await expect(page.getByRole('gridcell', { name: 'groß' })).toBeVisible();
  await expectAccessible(page);

  await link(page, 'Monitor').click();
  await expect(page.getByRole('group', { name: 'Speeding' })).toContainText('1 (10%)');

  await link(page, 'Data files').click();
  await expect(link(page, 'data_market.csv')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Remove data_market.csv').click();
  await button(page, 'Remove').click();
  await expect(link(page, 'data_market.csv')).toBeHidden();
});
