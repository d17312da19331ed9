// What the main thread needs to draw a page and to filter a long list, at a quarter of the machine's speed.
import { ask, begin, expectPage, sandboxOf, script, studyOf } from '../browser/page/respondent';
import { VILLAGES } from '../browser/page/villages';
import { button, test } from '../browser/support/fixtures';

const TURNS = 9;
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const list = (values) =>
  `median ${median(values).toFixed(0)} ms, greatest ${Math.max(...values).toFixed(0)} ms`;

/** `cpuMs` reads the main thread's own clock, which other programs on the machine do not advance. */
async function slowDown(page) {
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setCPUThrottlingRate', { rate: 4 });
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  return async () =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value *
    1000;
}

test('turning to a page of 20 scale items', async ({ page }) => {
  const items = Array.from({ length: 20 }, (_, index) => `Statement number ${index + 1}`);
  const ids = Array.from({ length: TURNS + 1 }, (_, index) => `SK${index + 10}`);
  const questions = Object.fromEntries(
    ids.map((id) => [id, { type: 'scale', text: id, anchors: { 1: 'no', 5: 'yes' }, items }]),
  );
  await begin(
    page,
    studyOf(
      questions,
      ids.map((id) => [ask(id)]),
    ),
  );
  await expectPage(page, 'p1');
  const cpuMs = await slowDown(page);
  const [wall, cpu] = [[], []];
  for (let turn = 0; turn < TURNS; turn += 1) {
    const before = await cpuMs();
    wall.push(
      await page.evaluate(
        () =>
          new Promise((resolve) => {
            const startMs = performance.now();
            const next = document.getElementById('submit0');
            next.click();
            const look = () =>
              next.isConnected
                ? requestAnimationFrame(look)
                : setTimeout(() => resolve(performance.now() - startMs));
            look();
          }),
      ),
    );
    cpu.push((await cpuMs()) - before);
  }
  console.log(`From Next to the painted page: ${list(wall)}. Of that on the main thread: ${list(cpu)}.`);
});

test('turning to a page with scripts, at full speed', async ({ page }) => {
  const stamp = script('document.body.dataset.shown = performance.timeOrigin + performance.now()');
  await begin(
    page,
    studyOf(
      {},
      Array.from({ length: TURNS + 1 }, () => [stamp]),
    ),
  );
  const sandbox = sandboxOf(page);
  const times = [];
  for (let turn = 1; turn <= TURNS; turn += 1) {
    await expectPage(sandbox, `p${turn}`);
    await page.waitForTimeout(1000);
    const pressedMs = await button(sandbox, 'Next').evaluate(
      (next) => (next.click(), performance.timeOrigin + performance.now()),
    );
    await expectPage(sandbox, `p${turn + 1}`);
    times.push(Number(await sandbox.locator('body').getAttribute('data-shown')) - pressedMs);
  }
  console.log(`From Next to the next page's script: ${list(times)}.`);
});

test('filtering 20,000 options', async ({ page }) => {
  await begin(
    page,
    studyOf({ SU01: { type: 'suggest', text: 'Village?', options: VILLAGES } }, [[ask('SU01')]]),
  );
  await page.getByRole('combobox').waitFor();
  await page.waitForTimeout(1000);
  const cpuMs = await slowDown(page);
  const [wall, cpu] = [[], []];
  for (const typed of ['s', 'sa', 'sao', 'sao m', 'e', 'BRUCK', 'leon 19', 'xyz', '1']) {
    await page.waitForTimeout(500);
    const before = await cpuMs();
    wall.push(
      await page.evaluate(
        (text) =>
          new Promise((resolve) => {
            const startMs = performance.now();
            Object.assign(document.getElementById('SU01'), { value: text }).dispatchEvent(
              new Event('input', { bubbles: true }),
            );
            requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - startMs)));
          }),
        typed,
      ),
    );
    cpu.push((await cpuMs()) - before);
  }
  console.log(`From a key to the painted list: ${list(wall)}. Of that on the main thread: ${list(cpu)}.`);
});
