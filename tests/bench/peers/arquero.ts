import type { Page } from '@playwright/test';
import { readFileSync } from 'node:fs';

/** Runs in the page. Each kind of work gives its main numbers first. */
function defineWork(json: string) {
  const { aq } = globalThis;
  const columns = JSON.parse(json);
  const names = columns.map((_, at) => `v${at}`);
  const table = aq.table(Object.fromEntries(names.map((name, at) => [name, columns[at]])));
  const listwise = () => table.filter(`(d) => ${names.map((name) => `d.${name} != null`).join(' && ')}`);
  const rollUp = (table, operations) => Object.values<number>(table.rollup({ ...operations }).object());

  globalThis.work = {
    counts() {
      const complete = listwise();
      return names.flatMap((name) => [...complete.groupby(name).count().orderby(name).array('count')]);
    },
    metrics() {
      const { mean, stdev, min, max, quantile } = aq.op;
      const quartiles = [0.25, 0.5, 0.75].map((share) => (name) => quantile(name, share));
      const numbers = rollUp(listwise(), [
        ...[mean, stdev, min, max, ...quartiles].flatMap((operation) => names.map((name) => operation(name))),
        `(d) => op.variance(${names.map((name) => `d.${name}`).join(' + ')})`,
      ]);
      const k = names.length;
      const variances = numbers.slice(k, 2 * k).reduce((sum, deviation) => sum + deviation ** 2, 0);
      return [...numbers, (k / (k - 1)) * (1 - variances / numbers.at(-1))];
    },
    correlations() {
      const pairs = names.flatMap((name, at) => names.slice(at + 1).map((other) => aq.op.corr(name, other)));
      return [1, ...rollUp(listwise(), pairs)];
    },
  };
}

export async function startArquero(page: Page, columns: (number | null)[][]) {
  await page.evaluate(readFileSync('node_modules/arquero/dist/arquero.min.js', 'utf8'));
  await page.evaluate(defineWork, JSON.stringify(columns));
  return {
    run: (name: string) =>
      page.evaluate((name) => {
        const startMs = performance.now();
        const numbers: number[] = globalThis.work[name]();
        return { ms: performance.now() - startMs, numbers: numbers.slice(0, 5) };
      }, name),
  };
}
