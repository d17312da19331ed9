// Reads and writes a data file of 200 variables at two sizes. Ten times the cases should take ten times as long.
import { expect, test } from '@playwright/test';
import { readDataFile } from '../../src/core/formats/table/read-data-file';
import { datasetOf, exported } from '../unit/formats/sample';

function survey(size: number) {
  const rows = Array.from({ length: size }, (_, row) => row);
  const answer = (item: number, row: number) =>
    item < 5 ? `text ${row}` : item < 10 ? row / 8 : (row * item) % 7;
  return datasetOf([
    [{ name: 'CASE' }, rows],
    [{ name: 'QUESTNNR', scale: 'text' }, rows.map(() => 'base')],
    [{ name: 'STARTED', scale: 'time' }, rows.map((row) => `2025-05-07 15:03:${10 + (row % 50)}`)],
    ...Array.from({ length: 197 }, (_, item) => [
      { name: `AB01_${10 + item}` },
      rows.map((row) => answer(item, row)),
    ]),
  ]);
}

async function timed<Result>(label: string, work: () => Promise<Result>) {
  const start = performance.now();
  const result = await work();
  const ms = performance.now() - start;
  console.log(`${label}: ${ms.toFixed(0)} ms`);
  return { result, ms };
}

test('a CSV file is written and read in linear time', async () => {
  test.setTimeout(300_000);
  const times = [];
  for (const size of [10_000, 100_000]) {
    const dataset = survey(size);
    const written = await timed(`Writing ${size} cases`, () => exported('csv', dataset));
    const read = await timed(`Reading ${size} cases`, () => readDataFile(written.result));
    expect(read.result.size).toBe(size);
    times.push(written.ms + read.ms);
  }
  expect(times[1] / times[0]).toBeLessThan(20);
});
