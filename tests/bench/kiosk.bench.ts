// One kiosk, many visitors, no reload.
import { streetSurvey } from '../browser/shell/street-survey';
import { importStudy, test } from '../browser/support/fixtures';
import { setUpKiosk } from '../browser/support/locking';
import { median, report } from './support/figures';

const VISITORS = 500;
const STRETCH = VISITORS / 5;

/** Runs in the page, since a test's own handles on elements would count as memory. Gives each first page turn's time. */
async function serveVisitors(count: number) {
  const shown = (find: () => HTMLElement | null | undefined) =>
    new Promise<HTMLElement>((resolve) => {
      const observer = new MutationObserver(look);
      function look() {
        const element = find();
        if (!element || element.matches(':disabled')) return;
        observer.disconnect();
        resolve(element);
      }
      observer.observe(document.body, { subtree: true, childList: true, attributes: true });
      look();
    });
  const field = (id: string) => shown(() => document.getElementById(id));
  async function press(name: string) {
    const buttons = () => [...document.querySelectorAll('button')];
    await new Promise(requestAnimationFrame);
    const button = await shown(() => buttons().find(({ textContent }) => textContent?.trim() === name));
    button.click();
    return performance.now();
  }

  const turnsMs = [];
  for (let visitor = 0; visitor < count; visitor++) {
    await press('Start');
    (await field('SD01_02')).click();
    const pressedMs = await press('Next');
    await field('TX01_01');
    turnsMs.push(performance.now() - pressedMs);
    await press('Next');
    await press('Done');
  }
  return turnsMs;
}

test('page turns and memory stay flat', async ({ page }) => {
  await importStudy(page, streetSurvey());
  await setUpKiosk(page);
  const session = await page.context().newCDPSession(page);

  const stretches = [];
  for (let served = STRETCH; served <= VISITORS; served += STRETCH) {
    const turnMs = median(await page.evaluate(serveVisitors, STRETCH));
    await page.waitForFunction(() => document.querySelector('footer') !== null);
    await session.send('HeapProfiler.collectGarbage');
    const megabytes = (await session.send('Runtime.getHeapUsage')).usedSize / 1e6;
    const { nodes } = await session.send('Memory.getDOMCounters');
    console.log(
      `${served} cases: page turn ${turnMs.toFixed(1)} ms, heap ${megabytes.toFixed(2)} MB, ${nodes} nodes`,
    );
    stretches.push({ turnMs, megabytes });
  }

  const [first, last] = [stretches[0], stretches.at(-1)];
  report('Page turn, last hundred to first', last.turnMs / first.turnMs, '×', { under: 1.5 });
  report('Heap, last hundred to first', last.megabytes / first.megabytes, '×', { under: 1.2 });
});
