import type { BrowserContext } from '@playwright/test';
import { existsSync, readFileSync } from 'node:fs';

/** The greatest resident size so far of the largest renderer, which holds the page and its workers. Linux only. */
export async function peakMegabytes(context: BrowserContext) {
  if (!existsSync('/proc/self/status')) return undefined;
  const session = await context.browser().newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const peakOf = ({ id }) =>
    (Number(/VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))[1]) * 1024) / 1e6;
  return Math.max(...processInfo.filter(({ type }) => type === 'renderer').map(peakOf));
}
