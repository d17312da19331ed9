import { chromium, type BrowserContext, type Page } from '@playwright/test';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launchOptions } from './chromium.mjs';
import type { Site } from './site';

/** A tablet: a browser of its own, with a service worker and a profile that outlives restarts. */
export class Device {
  context!: BrowserContext;
  page!: Page;
  #profile = mkdtempSync(join(tmpdir(), 'canvass-device-'));

  constructor(private site: Site) {}

  /** Starts the browser and opens the app. */
  async open(address = '', options: Parameters<typeof chromium.launchPersistentContext>[1] = {}) {
    this.context = await chromium.launchPersistentContext(this.#profile, {
      ...launchOptions,
      baseURL: this.site.url,
      serviceWorkers: 'allow',
      ...options,
    });
    this.page = this.context.pages()[0] ?? (await this.context.newPage());
    await this.page.goto(this.site.url + address);
    return this.page;
  }

  /** Waits on the first screen until the app is cached, then stops the host and empties the HTTP cache. */
  async goOffline() {
    await this.page.goto(this.site.url);
    await this.page.getByText('Ready for offline use', { exact: true }).waitFor({ timeout: 60_000 });
    await this.site.stop();
    const session = await this.context.newCDPSession(this.page);
    await session.send('Network.clearBrowserCache');
    await session.detach();
  }

  /** Ends every process of this browser at once, as a flat battery does. */
  async kill() {
    const browser = this.context.browser();
    if (!browser) throw new Error('The device is not running.');
    const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
    const closed = once(this.context as never, 'close');
    for (const { id } of processInfo) {
      try {
        process.kill(id, 'SIGKILL');
      } catch {
        // It ended with its parent.
      }
    }
    await closed;
  }

  async close() {
    await this.context?.close();
  }

  async dispose() {
    await this.close();
    rmSync(this.#profile, { recursive: true, force: true, maxRetries: 5 });
  }
}
