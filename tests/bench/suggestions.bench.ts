// From a key in a `suggest` question to its painted list.
import { ask, begin, studyOf } from '../browser/page/respondent';
import { VILLAGES } from '../browser/page/villages';
import { test } from '../browser/support/fixtures';
import { report, reportTimes } from './support/figures';
import { throttled, watchPainting } from './support/painting';
import { THROTTLE } from './support/sizes';

async function typingMs(text: string) {
  const startMs = performance.now();
  const input = Object.assign(document.getElementById('SU01'), { value: text });
  input.dispatchEvent(new Event('input', { bubbles: true }));
  return (await painted(() => true)) - startMs;
}

test(`${VILLAGES.length} options, ${THROTTLE}× throttle`, async ({ page, context }) => {
  await watchPainting(context);
  await begin(
    page,
    studyOf({ SU01: { type: 'suggest', text: 'Village?', options: VILLAGES } }, [[ask('SU01')]]),
  );
  await page.getByRole('combobox').waitFor();
  const times = [];
  for (const typed of ['s', 'sa', 'sao', 'sao m', 'e', 'BRUCK', 'leon 19', 'xyz', '1']) {
    await page.waitForTimeout(1000);
    times.push(await throttled(page, THROTTLE, () => page.evaluate(typingMs, typed)));
  }
  reportTimes('Filtering', times);
  report('The longest', Math.max(...times), 'ms', { under: 100 });
});
