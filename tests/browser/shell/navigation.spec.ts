import { expect, expectAccessible, link, test } from '../support/fixtures';

test('an unknown address leads back to the studies', async ({ page }) => {
  await page.goto('./#/nowhere/%E0');
  await expectAccessible(page);
  await link(page, 'Go to the studies').click();
  await expect(page).toHaveTitle('Studies – Canvass');
  await expect(page.getByRole('main')).toBeFocused();
});

test('the language of the app is kept', async ({ page }) => {
  await page.goto('./');
  await page.getByLabel('Language of the app').selectOption('Deutsch');
  await page.reload();
  await expect(page).toHaveTitle('Studien – Canvass');
  await expect(page.locator('html')).toHaveAttribute('lang', 'de');
});
