// All five indicators in the built worker, beside the three timing ones in R, on the same page times in memory.
import { expect } from '../browser/support/fixtures';
import { HAS_R, NO_R, startR } from './peers/r';
import { connectAnalysis } from './support/analysis-worker';
import { report, reportTimes } from './support/figures';
import { interleave } from './support/rounds';
import { CASES, ROUNDS } from './support/sizes';
import { SOURCE, test } from './support/stock';

const INDICATORS = ['TIME_SUM', 'TIME_RSI', 'DEG_TIME', 'MISSING', 'MISSREL'];

test(`quality indicators of ${CASES} cases`, async ({ stocked }) => {
  test.skip(!HAS_R, NO_R);
  const device = await stocked(CASES);
  const analysis = await connectAnalysis(await device.restart());
  // The worker keeps each selection's indicators. A key that selects nothing makes it compute them again.
  const ours = (round: number) =>
    analysis.call('data', 'cells', { source: SOURCE, selection: { round } }, INDICATORS, 0, 5);
  const first = await ours(-1);
  const { variables } = (await analysis.call('data', 'outline', SOURCE)).result;
  const pageTimes = variables.map(({ name }) => name).filter((name) => /^TIME\d+$/.test(name));
  const r = startR(await analysis.columns(pageTimes));
  expect((await r.run('timing')).numbers, 'R has the same TIME_SUM').toEqual(first.result[0]);

  const results = await interleave(ROUNDS, { ours, peer: () => r.run('timing') });
  const times = (who) => results[who].map(({ ms }) => ms);
  const oursMs = reportTimes(`Canvass, ${pageTimes.length} pages`, times('ours'));
  reportTimes('Canvass, first call, which reads the columns from disk', [first.ms]);
  report('Times as fast', reportTimes('R, timing only', times('peer')) / oursMs, '×', { atLeast: 2 });
  r.stop();
  await device.close();
});
