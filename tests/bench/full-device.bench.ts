// The page turn at which a quota counts the stored cases. It does so once a case, so each round starts a new one.
import { button } from '../browser/support/fixtures';
import { report, reportTimes } from './support/figures';
import { throttled, turnMs } from './support/painting';
import { interleave } from './support/rounds';
import { CASES, ROUNDS, THROTTLE } from './support/sizes';
import { test } from './support/stock';

const FEW_CASES = 100;

async function quotaTurnMs(page, rate: number) {
  await button(page, 'Start interview').click();
  await page.getByText('on foot').click();
  await page.waitForTimeout(250);
  const ms = await throttled(page, rate, () => turnMs(page, '#submit0', '#SK01_011'));
  await button(page, 'Pause').click();
  await page.goto('./#/study/seeded');
  return ms;
}

test(`a page turn with a quota, ${CASES} stored cases beside ${FEW_CASES}`, async ({ stocked }) => {
  const devices = [await stocked(CASES), await stocked(FEW_CASES)];
  const [full, light] = [await devices[0].restart(), await devices[1].restart()];
  const race = (rounds, rate) =>
    interleave(rounds, { full: () => quotaTurnMs(full, rate), light: () => quotaTurnMs(light, rate) });

  const first = await race(1, 1);
  reportTimes(`First case after opening the app, ${CASES} cases`, first.full);
  reportTimes(`First case after opening the app, ${FEW_CASES} cases`, first.light);
  for (const rate of [THROTTLE, 1]) {
    const condition = rate === 1 ? 'unthrottled' : `${rate}× throttle`;
    const times = await race(2 * ROUNDS, rate);
    const fullMs = reportTimes(`${CASES} cases, ${condition}`, times.full);
    const lightMs = reportTimes(`${FEW_CASES} cases, ${condition}`, times.light);
    report(`Times as long, ${condition}`, fullMs / lightMs, '×', { atMost: 1.2 });
  }
  for (const device of devices) await device.close();
});
