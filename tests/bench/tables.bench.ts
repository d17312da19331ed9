// Three tables of a battery, each after listwise deletion, from columns that are in memory.
// Ours is a report's whole block, with its labels, chart data and index. The peers compute the table's numbers only.
import { DEFAULT_DISPLAY } from '../../src/core/analysis/presentation/display';
import { expect } from '../browser/support/fixtures';
import { startArquero } from './peers/arquero';
import { HAS_R, NO_R, startR } from './peers/r';
import { connectAnalysis } from './support/analysis-worker';
import { report, reportTimes, reportUnmeasured } from './support/figures';
import { interleave } from './support/rounds';
import { CASES, ROUNDS } from './support/sizes';
import { SOURCE, test } from './support/stock';

const WARMING_ROUNDS = 2;
const ITEMS = [1, 2, 3].flatMap((scale) => [1, 2, 3, 4].map((item) => `SK0${scale}_0${item}`));
const KINDS = { counts: 'counts_items', metrics: 'metrics_items', correlations: 'metrics_items_cor' };

const numbersIn = ({ rows }) =>
  rows.flatMap(({ cells }) => cells.flatMap(({ quantities }) => quantities.map(({ value }) => value)));

test(`${ITEMS.length} items × ${CASES} cases`, async ({ stocked, page: peerPage }) => {
  const device = await stocked(CASES);
  const analysis = await connectAnalysis(await device.restart());
  const answers = (await analysis.columns(ITEMS)).map((cells) =>
    cells.map((code) => (code > 0 ? code : null)),
  );
  const arquero = await startArquero(peerPage, answers);
  const r = HAS_R ? startR(answers) : undefined;

  for (const [name, kind] of Object.entries(KINDS)) {
    const request = { kind, columns: ITEMS };
    const order = { request, display: DEFAULT_DISPLAY, title: '', filter: '', language: 'en', notes: [] };
    const contenders = {
      Canvass: () => analysis.call('reports', 'compute', SOURCE, {}, order),
      Arquero: () => arquero.run(name),
      ...(r && { R: () => r.run(name) }),
    };
    const { Canvass: warming, ...peers } = await interleave(WARMING_ROUNDS, contenders);
    const ours = numbersIn(warming[0].result.figure.table);
    for (const number of Object.values(peers).flatMap(([{ numbers }]) => numbers))
      expect(ours, 'A peer has the same result').toContainEqual(expect.closeTo(number, 8));

    const results = await interleave(ROUNDS, contenders);
    const medianOf = (who) =>
      reportTimes(
        `${name}, ${who}`,
        results[who].map(({ ms }) => ms),
      );
    const oursMs = medianOf('Canvass');
    reportTimes(`${name}, Canvass, first call`, [warming[0].ms]);
    report(`${name}, times as fast as Arquero`, medianOf('Arquero') / oursMs, '×', { atLeast: 3 });
    if (r) report(`${name}, times as fast as R`, medianOf('R') / oursMs, '×', { above: 1 });
    else reportUnmeasured(`${name}, R`, NO_R);
  }
  r?.stop();
  await device.close();
});
