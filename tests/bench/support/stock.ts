// Devices that hold a study of 200 items on 50 pages, with a quota. Each size is filled once a run, since that takes minutes.
import { seedCases, seededStudy } from '../../browser/data/seed';
import { Device } from '../../browser/support/device';
import { test as base, button, importStudy } from '../../browser/support/fixtures';
import { Site } from '../../browser/support/site';
import { watchPainting } from './painting';
import { PATIENCE_MS } from './sizes';

const SHAPE = { scales: 50, items: 4 };
export const SOURCE = { kind: 'study', id: 'seeded' };

export class StockedDevice extends Device {
  /** Starts the browser afresh, on the study's overview. */
  async restart() {
    await this.close();
    const page = await this.open('manifest.webmanifest', { serviceWorkers: 'block', locale: 'en-GB' });
    page.setDefaultTimeout(PATIENCE_MS);
    await watchPainting(this.context);
    await page.goto(`./#/study/${SOURCE.id}`);
    await button(page, 'Start interview').waitFor();
    return page;
  }

  /** Gives the time until one of the study's screens has painted an element with text in it. */
  showMs(screen: string, awaited: string) {
    return this.page.evaluate(
      async ([hash, awaited]) => {
        const startMs = performance.now();
        location.hash = hash;
        return (await painted(() => document.querySelector(awaited)?.textContent.trim())) - startMs;
      },
      [`/study/${SOURCE.id}/${screen}`, awaited],
    );
  }

  firstTableMs = () => this.showMs('data', '[role=rowheader]');
}

/** `stocked(cases)` gives a device that is closed, and has its column cache. */
export const test = base.extend<object, { stocked: (cases: number) => Promise<StockedDevice> }>({
  stocked: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const site = new Site();
      await site.start();
      const devices = new Map<number, StockedDevice>();
      await use(async (cases) => {
        if (!devices.has(cases)) {
          const device = new StockedDevice(site);
          devices.set(cases, device);
          const page = await device.open('', { serviceWorkers: 'block', locale: 'en-GB' });
          await importStudy(page, seededStudy(SHAPE.scales, SHAPE.items));
          await page.goto('./manifest.webmanifest');
          await seedCases(page, { last: cases, ...SHAPE });
          await device.restart();
          await device.firstTableMs();
          await device.close();
        }
        return devices.get(cases);
      });
      for (const device of devices.values()) await device.dispose();
      await site.stop();
    },
    { scope: 'worker', timeout: PATIENCE_MS },
  ],
});
