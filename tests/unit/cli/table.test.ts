import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, expect, test } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'canvass-table-'));
afterAll(() => rmSync(folder, { recursive: true }));
writeFileSync(join(folder, 'cases.csv'), 'SK01_01;SK01_02;AGE\n1;2;20,5\n5;4;30\n-9;3;40\n');
writeFileSync(
  join(folder, 'variables.csv'),
  'VAR,LABEL,TYPE\nSK01_01,Market: fresh,ORDINAL\nSK01_02,Market: fair,ORDINAL\n',
);
writeFileSync(
  join(folder, 'values.csv'),
  'VAR,RESPONSE,MEANING\nSK01_01,1,no\nSK01_01,5,yes\nSK01_02,1,no\nSK01_02,5,yes\n',
);

function table(options) {
  const args = `table cases.csv --codebook variables.csv --codebook values.csv ${options}`.split(' ');
  return spawnSync(process.execPath, [resolve('dist/cli/canvass.js'), ...args], {
    cwd: folder,
    encoding: 'utf8',
  });
}

test('a prefix and two listings give a labelled table of the fitting kind', () => {
  const { stdout } = table('--columns SK01_*');
  expect(stdout).toMatch(/^### Market\n/);
  expect(stdout).toMatch(/\| fresh +\| 50% \(1\) \|/);
  expect(stdout).toContain('n = 2; 1 of 3 cases left out');
});

test('JSON is unrounded and follows the filter', () => {
  const result = JSON.parse(table('--columns AGE --filter AGE<35 --json').stdout);
  expect(result).toMatchObject({ kind: 'metrics_one', n: 2, stats: { mean: 25.25, ciLow: null } });
});

test.each([
  ['--columns AGES', 'Did you mean "AGE"?'],
  ['--columns AGE --kind pie', '--kind takes counts_one,'],
  ['--kind counts_one', 'Name the variables with --columns'],
])('%s is refused', (options, message) => {
  expect(table(options)).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining(message) });
});
