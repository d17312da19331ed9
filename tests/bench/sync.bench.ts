// 200 simulated devices put encrypted batches into SeaweedFS, and the office pulls them in the built app. Linux only.
import { readFileSync } from 'node:fs';
import { writeBatch } from '../../src/core/formats/batch/batch';
import { keysIn, publicKeyOf } from '../../src/core/formats/batch/keys';
import { randomInteger, seededRandom } from '../../src/core/random';
import { batchStem, pathFor } from '../../src/sync/file-names';
import { linkTo } from '../../src/sync/link';
import { Device } from '../browser/support/device';
import { button, expect, test } from '../browser/support/fixtures';
import { figure, go, setUpOffice, study } from '../browser/sync/team';
import { startProxy } from '../servers/proxy';
import { startSeaweed } from '../servers/seaweed';
import { exampleCase } from '../unit/merge/example-case';

const DEVICES = 200;
const CASES_PER_BATCH = 50;
const SIZES = [10_000, 100_000];
const ITEMS = Array.from({ length: 40 }, (_, at) => `SK01_${String(at + 1).padStart(2, '0')}`);
const timeout = 1_800_000;

const definition = study({
  questions: { SK01: { type: 'scale', text: 'How far do you agree?', points: 5, items: ITEMS } },
  questionnaires: [{ id: 'base', pages: [{ content: [{ question: 'SK01' }] }] }],
  quotas: [],
});
const text = JSON.stringify(definition);
const hash = 'of-the-tablets';

async function uploadAs(device, batches, link, publicKey) {
  const [random, sender] = [seededRandom(device), crypto.randomUUID().slice(-12)];
  for (let number = 1; number <= batches; number += 1) {
    const cases = Array.from({ length: CASES_PER_BATCH }, (_, at) => ({
      record: exampleCase({
        ...{ uuid: crypto.randomUUID(), version: hash, lineage: { [sender]: 42 }, field: { device } },
        number: device * 1_000_000 + (number - 1) * CASES_PER_BATCH + at + 1,
        values: Object.fromEntries(ITEMS.map((item) => [item, randomInteger(random, 1, 5)])),
        asked: Object.fromEntries(ITEMS.map((item) => [item, true])),
      }),
      audit: [{ event: 'start' }, { event: 'screen', page: 1 }, { event: 'finish', ms: 60_000 }],
      attachments: [],
    }));
    const header = { sender, device, number, replaces: [], receipt: crypto.randomUUID(), current: hash };
    const versions = [{ hash, order: 1, files: [], text }];
    const batch = { study: 'market', header, versions, cases, stubs: [], withdrawals: [], contents: [] };
    const bytes = await writeBatch(batch, publicKey);
    await link.upload(await pathFor('batches', batchStem(header), bytes), bytes);
  }
}

/** CPU time is of all the browser's processes; memory is of the largest renderer, which holds the workers. */
async function usage(session) {
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const peakOf = ({ id }) =>
    Number(/VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))?.[1]) / 1024;
  return {
    wallSeconds: performance.now() / 1000,
    cpuSeconds: processInfo.reduce((sum, { cpuTime }) => sum + cpuTime, 0),
    peakMegabytes: Math.max(...processInfo.filter(({ type }) => type === 'renderer').map(peakOf)),
  };
}

async function measuredSync(page, session) {
  const before = await usage(session);
  await button(page, 'Sync now').click();
  await page.getByText('Sync finished').waitFor({ timeout });
  const { wallSeconds, cpuSeconds, peakMegabytes } = await usage(session);
  return {
    wallSeconds: wallSeconds - before.wallSeconds,
    cpuSeconds: cpuSeconds - before.cpuSeconds,
    peakMegabytes,
  };
}

async function pull(site, cases) {
  const [server, device] = [await startSeaweed(), new Device(site)];
  const proxy = await startProxy(server);
  try {
    const page = await device.open('', { serviceWorkers: 'block', locale: 'en-GB' });
    const key = await setUpOffice(page, { definition, settings: proxy.settings });
    await page.getByLabel('Sync by itself').uncheck();
    const [link, publicKey] = [linkTo(server.settings, 'market'), await publicKeyOf(keysIn(key.bytes)[0])];
    const batches = cases / DEVICES / CASES_PER_BATCH;
    await Promise.all(Array.from({ length: DEVICES }, (_, at) => uploadAs(at + 1, batches, link, publicKey)));
    const session = await device.context.browser().newBrowserCDPSession();
    await go(page, '/sync');
    const first = await measuredSync(page, session);
    await expect(figure(page, 'From other devices')).toHaveText(cases.toLocaleString('en-GB'), { timeout });
    await page.getByRole('rowheader', { name: `Device ${DEVICES}` }).waitFor({ timeout });
    const fetched = proxy.count('GET', '/batches/');
    const second = await measuredSync(page, session);
    expect([fetched, proxy.count('GET', '/batches/') - fetched]).toEqual([cases / CASES_PER_BATCH, 0]);
    console.log(`${cases} cases in ${fetched} batches`);
    console.table({ 'first pull': first, 'second pull, 0 batches fetched': second });
    return first;
  } finally {
    await Promise.all([device.dispose(), proxy.stop(), server.stop()]);
  }
}

test('the office pulls 10,000 and 100,000 cases', async ({ site }) => {
  test.setTimeout(2 * timeout);
  const [small, large] = [await pull(site, SIZES[0]), await pull(site, SIZES[1])];
  for (const measure of Object.keys(small)) {
    console.log(`${measure} at ten times the cases: ${(large[measure] / small[measure]).toFixed(1)} times`);
  }
});
