// Opens a stored study of 200 variables, beside reading its cases as rows. CASES sets its size.
import { readFileSync } from 'node:fs';
import { seedCases, seededStudy } from '../browser/data/seed';
import { button, expect, importStudy, test } from '../browser/support/fixtures';

const CASES = Number(process.env.CASES ?? 100_000);
const SHAPE = { scales: 20, items: 10 };
/** A browser that has just started is still busy with itself. */
const SETTLING_MS = 3000;
const timeout = 900_000;

async function timed(label: string, work: () => Promise<unknown>) {
  const start = performance.now();
  await work();
  const ms = performance.now() - start;
  console.log(`${label}: ${ms.toFixed(0)} ms`);
  return ms;
}

/** Of the largest renderer, which holds the page and its workers. Linux only. */
async function peakMegabytes(context) {
  const { processInfo } = await (
    await context.browser().newBrowserCDPSession()
  ).send('SystemInfo.getProcessInfo');
  const peakOf = ({ id }) =>
    Number(/VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))?.[1]) / 1024;
  return Math.round(Math.max(...processInfo.filter(({ type }) => type === 'renderer').map(peakOf)));
}

test('the first table is twenty times as fast as reading the cases', async ({ device }) => {
  test.setTimeout(timeout);
  let page = await device.open();
  const show = (screen: string) => page.evaluate((hash) => (location.hash = hash), `/study/seeded/${screen}`);
  const firstTable = () =>
    page.evaluate(
      () =>
        new Promise((resolve) => {
          const isDrawn = () => document.querySelector('[role=rowheader]')?.textContent?.trim();
          const changes = { subtree: true, childList: true, characterData: true };
          new MutationObserver(() => isDrawn() && requestAnimationFrame(resolve)).observe(
            document.body,
            changes,
          );
          location.hash = '/study/seeded/data';
        }),
    );
  async function restart() {
    await device.close();
    page = await device.open('#/study/seeded');
    await button(page, 'Start interview').waitFor({ timeout });
    await page.waitForTimeout(SETTLING_MS);
  }
  await importStudy(page, seededStudy(SHAPE.scales, SHAPE.items));
  await seedCases(page, { last: CASES, ...SHAPE });
  await timed('Building the column cache', firstTable);

  const openings = [];
  for (let run = 0; run < 3; run++) {
    await restart();
    openings.push(await timed('First table', firstTable));
  }
  const megabytes = await peakMegabytes(device.context);
  const frames = await page.getByRole('grid').evaluate(async (grid) => {
    const times = [];
    for (let frame = 0, last = performance.now(); frame < 180; frame++) {
      grid.scrollBy(12, 90);
      await new Promise(requestAnimationFrame);
      times.push(-last + (last = performance.now()));
    }
    return times.sort((a, b) => a - b);
  });
  console.log(
    `Peak memory ${megabytes} MB; frames while scrolling: median ${frames[90].toFixed(0)} ms, longest ${frames[179].toFixed(0)} ms`,
  );
  await timed('Export CSV', () =>
    Promise.all([page.waitForEvent('download', { timeout }), button(page, 'Export CSV').click()]),
  );
  await timed('Quality monitor', () =>
    show('monitor').then(() => page.getByRole('definition').first().waitFor({ timeout })),
  );
  console.log(`Peak memory after both: ${await peakMegabytes(device.context)} MB`);

  await restart();
  await page.evaluate(readFileSync('node_modules/dexie/dist/dexie.min.js', 'utf8'));
  const asRows = await timed('Dexie toArray()', () =>
    page.evaluate(
      `new Dexie('canvass').open().then((database) => database.table('cases').toArray()).then(({ length }) => length)`,
    ),
  );
  const ratio = asRows / openings.sort((a, b) => a - b)[1];
  console.log(`The first table is ${ratio.toFixed(1)} times as fast`);
  expect.soft(megabytes).toBeLessThan(500);
  expect(ratio).toBeGreaterThan(20);
});
