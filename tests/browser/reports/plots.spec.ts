import { expect, fileOf, test } from '../support/fixtures';
import { openMarketFile, startFigure } from './market';

const LONG_LABELS = `item_name,item_label
like_01,Der Wochenmarkt: Die Lebensmittelüberwachungszuständigkeitsübertragungsverordnung wird von allen Händlerinnen eingehalten
age,Alter der befragten Person zum Zeitpunkt des Interviews in vollendeten Lebensjahren`;

/** Texts that reach over the picture's edge, and attributes that are no numbers. */
function faultsOf(svg) {
  const edge = svg.getBoundingClientRect();
  const cut = [...svg.querySelectorAll('text')].filter((text) => {
    const { left, right, top, bottom, width } = text.getBoundingClientRect();
    return width > 0 && (left < edge.left || right > edge.right || top < edge.top || bottom > edge.bottom);
  });
  return [...cut.map((text) => text.textContent), ...(svg.outerHTML.match(/NaN|undefined/g) ?? [])];
}

test('every kind of plot holds its long labels on a phone', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await openMarketFile(page);
  await page.getByLabel('Apply from file').setInputFiles(fileOf(LONG_LABELS, 'labels.csv'));
  await expect(page.getByText('The file was applied to 2 variables.')).toBeVisible();
  await startFigure(page, 'like');
  const plot = page.getByRole('region', { name: 'Preview' }).getByRole('img');
  let shown = '';

  async function expectNewPlot() {
    await expect.poll(() => plot.innerHTML()).not.toBe(shown);
    await expect(page.getByRole('region', { name: 'Preview' })).toHaveAttribute('aria-busy', 'false');
    shown = await plot.innerHTML();
    expect(await plot.evaluate(faultsOf)).toEqual([]);
  }

  async function countsThenMeans() {
    for (const measure of ['Counts and shares', 'Means and spread']) {
      await page.getByLabel('Show', { exact: true }).selectOption(measure);
      await expectNewPlot();
    }
  }

  await countsThenMeans();
  await page.getByLabel('Compare').selectOption('The items with each other');
  await expectNewPlot();
  await page.getByLabel('Compare').selectOption('Between groups');
  await page.getByLabel('Group by').selectOption('district');
  await expectNewPlot();
  await countsThenMeans();
  await page.getByLabel('Compare').selectOption('With a metric variable');
  await page.getByLabel('Metric variable', { exact: true }).selectOption('age');
  await expectNewPlot();
  await countsThenMeans();

  await page.getByRole('button', { name: 'Items of like' }).click();
  for (const name of [/^like_02/, /^like_03/]) {
    await page.getByRole('checkbox', { name }).uncheck();
    await expectNewPlot();
  }
  for (const comparison of ['Between groups', 'No comparison']) {
    await page.getByLabel('Compare').selectOption(comparison);
    await expectNewPlot();
    await countsThenMeans();
  }
});
