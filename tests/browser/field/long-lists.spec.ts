import { ask, begin, storedCase, studyOf } from '../page/respondent';
import { VILLAGES } from '../page/villages';
import { button, expect, test } from '../support/fixtures';

// How long the filtering takes is measured in tests/bench/.
test('20,000 options are searched on a slow device with only a few rows in the page', async ({ page }) => {
  await begin(
    page,
    studyOf({ SU01: { type: 'suggest', text: 'Village?', options: VILLAGES } }, [[ask('SU01')]]),
  );
  const field = page.getByRole('combobox');
  await field.waitFor();
  await (await page.context().newCDPSession(page)).send('Emulation.setCPUThrottlingRate', { rate: 4 });

  await field.fill('LAKA');
  await expect(page.getByText('Matches: 2,000')).toBeVisible();
  await expect(page.getByRole('option')).toHaveCount(8);
  expect(await page.locator('form *').count()).toBeLessThan(100);
  await field.fill('200 grossmuhl');
  await page.getByRole('option', { name: 'Großmühl 200' }).click();
  await button(page, 'Next').click();
  await expect
    .poll(async () => (await storedCase(page)).values)
    .toEqual({ SU01: VILLAGES.indexOf('Großmühl 200') + 1 });
});
