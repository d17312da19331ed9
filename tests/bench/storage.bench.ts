// Interviews on a device that holds many cases, beside an empty one.
import { writeFileSync } from 'node:fs';
import { backupEntries } from '../../src/core/formats/backup/read-backup';
import { writeBackup } from '../../src/core/formats/backup/write-backup';
import { button, downloadFrom, importStudy, test } from '../browser/support/fixtures';
import { interview, REMARK_PAGE, remarkField, visitStudy, WAY_PAGE } from '../browser/support/visit-study';
import { report, reportTimes } from './support/figures';
import { elapsedMs } from './support/rounds';
import { CASES, PATIENCE_MS } from './support/sizes';

const ROUNDS = 20;
const timeout = PATIENCE_MS;

const counting = {
  content: [{ question: 'RG01' }, { php: "html(statistic('count', 'SD01', 2));" }, ...REMARK_PAGE.content],
};
const study = visitStudy({
  questions: { RG01: { type: 'random', slips: ['a', 'b'] } },
  pages: [WAY_PAGE, counting],
});

const timed = async (label, work) => reportTimes(label, [await elapsedMs(work)]);

async function* multiplied(backup) {
  for await (const entry of backupEntries(new Blob([backup]))) {
    if (entry.table !== 'cases') yield entry;
    for (let number = 2; entry.table === 'cases' && number <= CASES; number++) {
      const [row, uuid] = [entry.row as { record: object }, crypto.randomUUID()];
      yield { table: 'cases', row: { ...row, uuid, number, record: { ...row.record, uuid, number } } };
    }
  }
}

/** From an input event until another connection reads it, and from a press of Back or Next until the next page stands. */
async function latencies(page, label) {
  await page.goto('./');
  await button(page, 'Start interview').click({ timeout });
  await timed(`${label}, first page that asks for past cases`, async () => {
    await button(page, 'Next').click();
    await remarkField(page).waitFor({ timeout });
  });
  const { saves, turns } = await page.evaluate(async (rounds) => {
    const result = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = (await result(indexedDB.open('canvass'))) as IDBDatabase;
    const uuid = location.hash.split('case=')[1];
    const stored = () => result(database.transaction('cases').objectStore('cases').get(uuid));
    const [saves, turns] = [[], []];
    for (let round = 0; round < rounds; round++) {
      const input = document.querySelector<HTMLInputElement>('#TX01_01');
      let start = performance.now();
      input.value = `answer ${round}`;
      input.dispatchEvent(new Event('input', { bubbles: true }));
      while ((await stored()).record.pending.TX01_01 !== input.value);
      saves.push(performance.now() - start);
      for (const name of ['Back', 'Next']) {
        const pressed = [...document.querySelectorAll('button')].find(
          (one) => one.textContent.trim() === name,
        );
        start = performance.now();
        pressed.click();
        while (pressed.isConnected) await new Promise((resolve) => setTimeout(resolve));
        turns.push(performance.now() - start);
        await new Promise((resolve) => setTimeout(resolve, 100));
      }
    }
    database.close();
    return { saves, turns };
  }, ROUNDS);
  reportTimes(`${label}, answer on disk`, saves);
  report(`${label}, the longest of those`, Math.max(...saves), 'ms', { atMost: 300 });
  const turnMs = reportTimes(`${label}, page turn`, turns);
  await button(page, 'Pause').click();
  return turnMs;
}

test('a page turns as fast on a full device as on an empty one', async ({ device }, info) => {
  const page = await device.open('', { serviceWorkers: 'block' });
  await importStudy(page, study);
  await interview(page, 'The stalls could open an hour earlier.');
  await page.goto('./#/backup');
  const { bytes } = await downloadFrom(page, 'Save backup');
  const emptyMs = await latencies(page, 'Empty');

  const file = info.outputPath('many.canvass');
  const many = await writeBackup({ madeMs: 0, installation: '' }, multiplied(bytes), 'compact');
  writeFileSync(file, Buffer.from(await many.arrayBuffer()));
  await page.goto('./#/backup');
  await timed(`Restoring ${CASES} cases`, async () => {
    await page.getByLabel('Restore from a file').setInputFiles(file);
    await page.getByText('The backup is restored').waitFor({ timeout });
  });
  await timed('Backing them up', () =>
    Promise.all([page.waitForEvent('download', { timeout }), button(page, 'Save backup').click()]),
  );
  await timed('First screen', async () => {
    await page.goto('./');
    await button(page, 'Start interview').waitFor({ timeout });
  });
  await timed('List of cases', async () => {
    await page.goto('./#/study/visit/cases');
    await button(page, `Case ${CASES}`).waitFor({ timeout });
  });
  await latencies(page, 'Full, without a column cache');
  report('Page turn, full to empty', (await latencies(page, 'Full')) / emptyMs, '×', { under: 2 });
});
