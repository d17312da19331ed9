// Presses at known times go into Canvass and into jsPsych's button plugin. Each one's error is the difference
// between the interval that it reports and the one between the presses.
import { setTimeout as sleep } from 'node:timers/promises';
import { seededRandom } from '../../src/core/random';
import {
  ask,
  begin,
  expectPage,
  internal,
  sandboxOf,
  script,
  storedCase,
  studyOf,
} from '../browser/page/respondent';
import { button, test } from '../browser/support/fixtures';
import { report } from './support/figures';

const PRESSES = 16;
const CONDITIONS = [
  { name: 'idle', blocks: false, holds: false },
  { name: 'blocked for 100 ms after every other press', blocks: true, holds: false },
  { name: 'idle, button held for 40 to 140 ms', blocks: false, holds: true },
];

function blockEveryOtherPress() {
  let count = 0;
  const block = () => {
    if ((count += 1) % 2 === 0) for (const until = performance.now() + 100; performance.now() < until;);
  };
  addEventListener('pointerdown', block, true);
}

/** Each press is stamped with the moment at which it is sent. Gives the true intervals. */
async function pressInTurn(page, targetOf, { blocks, holds }) {
  const session = await page.context().newCDPSession(page);
  const random = seededRandom('presses');
  const times = [];
  if (blocks) await targetOf(0).evaluate(blockEveryOtherPress);
  for (let index = 0; index < PRESSES; index += 1) {
    const { x, y, width, height } = await targetOf(index).boundingBox();
    const at = { x: x + width / 2, y: y + height / 2, button: 'left', clickCount: 1 };
    const send = (type, ms) =>
      session.send('Input.dispatchMouseEvent', { type, ...at, timestamp: ms / 1000 });
    await sleep(250 + random() * 200);
    times.push(Date.now());
    const down = send('mousePressed', times.at(-1));
    if (holds) await sleep(40 + random() * 100);
    await Promise.all([down, send('mouseReleased', Date.now())]);
  }
  return times.slice(1).map((ms, index) => ms - times[index]);
}

const numbers = Array.from({ length: PRESSES }, (_, index) => index + 1);
const twoDigits = (number) => String(number).padStart(2, '0');
const scale = { type: 'scale', text: 'Press', points: 2, items: numbers.map(String) };

async function inCanvass(page, condition, scope, study, variableOf) {
  await begin(page, study);
  await expectPage(scope, 'p1');
  const truth = await pressInTurn(
    page,
    (index) => scope.locator(`#SK01_${twoDigits(index + 1)}1`),
    condition,
  );
  await button(scope, 'Next').press('Enter');
  await button(page, 'Done').waitFor();
  const { values } = await storedCase(page);
  return truth.map((ms, index) => values[variableOf(twoDigits(index + 2))] - ms);
}

const TOOLS = {
  'Canvass, latency: true': (page, condition) =>
    inCanvass(
      page,
      condition,
      page,
      studyOf({ SK01: { ...scale, latency: true } }, [[ask('SK01')]]),
      (item) => `SK01_${item}_RT`,
    ),

  'Canvass, LatencyTimer'(page, condition) {
    const timer = script(
      'const timer = new LatencyTimer(); for (const n in s2.SK01.items) timer.registerItem(s2.SK01.item(n), s2.IV01.item(n));',
    );
    const study = studyOf({ SK01: scale, IV01: internal(PRESSES) }, [[ask('SK01'), ask('IV01'), timer]]);
    return inCanvass(page, condition, sandboxOf(page), study, (item) => `IV01_${item}`);
  },

  // Each trial begins at the response to the one before.
  async 'jsPsych, html-button-response'(page, condition) {
    for (const name of ['jspsych', '@jspsych/plugin-html-button-response'])
      await page.addScriptTag({ path: `node_modules/${name}/dist/index.browser.js` });
    await page.evaluate(`void (window.study = initJsPsych()).run(
      Array.from({ length: ${PRESSES} }, () => ({ type: jsPsychHtmlButtonResponse, stimulus: 'Press', choices: ['Here'] })))`);
    const truth = await pressInTurn(page, () => button(page, 'Here'), condition);
    const reported = await page.evaluate(`study.data.get().select('rt').values`);
    return truth.map((ms, index) => reported[index + 1] - ms);
  },
};

test.use({ viewport: { width: 820, height: 1400 } });

for (const condition of CONDITIONS) {
  for (const [tool, measure] of Object.entries(TOOLS)) {
    test(`${tool}: ${condition.name}`, async ({ page }) => {
      const errors = (await measure(page, condition)).map(Math.abs);
      const mean = errors.reduce((sum, error) => sum + error) / errors.length;
      report('Mean error', mean, 'ms');
      report(
        'Greatest error',
        Math.max(...errors),
        'ms',
        tool.startsWith('Canvass') ? { atMost: 2 } : undefined,
      );
    });
  }
}
