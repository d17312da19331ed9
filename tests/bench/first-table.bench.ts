// From a study's overview in a browser that has just started to its first table painted, beside reading its cases as rows.
import { readFileSync } from 'node:fs';
import { inStore } from '../browser/data/seed';
import { expect } from '../browser/support/fixtures';
import { report, reportTimes, reportUnmeasured } from './support/figures';
import { peakMegabytes } from './support/memory';
import { interleave } from './support/rounds';
import { CASES, ROUNDS } from './support/sizes';
import { test } from './support/stock';

/** The peer takes the better part of a minute a round. */
const SLOW_ROUNDS = Math.ceil(ROUNDS / 3);

async function readRows() {
  const database = await new globalThis.Dexie('canvass').open();
  const startMs = performance.now();
  const { length } = await database.table('cases').toArray();
  return { ms: performance.now() - startMs, length };
}

async function scrollingFramesMs(grid: Element) {
  const times = [];
  for (let frame = 0; frame < 180; frame++) {
    const startMs = performance.now();
    grid.scrollBy(12, 90);
    await new Promise(requestAnimationFrame);
    times.push(performance.now() - startMs);
  }
  return times;
}

function reportPeak(label: string, results: { megabytes?: number }[], target?: { under: number }) {
  const peak = Math.max(...results.map(({ megabytes }) => megabytes));
  if (Number.isNaN(peak)) reportUnmeasured(label, 'it needs Linux');
  else report(label, peak, 'MB', target);
}

test(`${CASES} cases × 200 items`, async ({ stocked }) => {
  const device = await stocked(CASES);
  const withPeak = async (ms: number) => ({ ms, megabytes: await peakMegabytes(device.context) });
  async function ours() {
    await device.restart();
    return withPeak(await device.firstTableMs());
  }
  async function peer() {
    const page = await device.restart();
    await page.evaluate(readFileSync('node_modules/dexie/dist/dexie.min.js', 'utf8'));
    const { ms, length } = await page.evaluate(readRows);
    expect(length).toBeGreaterThanOrEqual(CASES);
    return withPeak(ms);
  }

  const results = await interleave(SLOW_ROUNDS, { ours, peer });
  const times = (who) => results[who].map(({ ms }) => ms);
  const oursMs = reportTimes('Canvass, column cache stored', times('ours'));
  report('Times as fast', reportTimes('Dexie toArray()', times('peer')) / oursMs, '×', { atLeast: 20 });
  reportPeak("Renderer's peak memory, Canvass", results.ours, { under: 500 });
  reportPeak("Renderer's peak memory, toArray()", results.peer);

  await inStore(device.page, 'columns', 'clear');
  const rebuild = await ours();
  reportTimes('Canvass, rebuilding the cache', [rebuild.ms]);
  reportPeak("Renderer's peak memory, rebuilding", [rebuild]);
  reportTimes('A frame while scrolling', await device.page.getByRole('grid').evaluate(scrollingFramesMs));
  await device.close();
});
