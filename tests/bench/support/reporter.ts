import type { FullResult, Reporter, TestCase, TestError, TestResult } from '@playwright/test/reporter';
import { cpus, loadavg, totalmem } from 'node:os';
import { basename } from 'node:path';
import type { Figure } from './figures';
import { CASES, PAGES, ROUNDS } from './sizes';

const nameOf = (test: TestCase) => basename(test.location.file, '.bench.ts');

function lineOf({ label, text, target, holds }: Figure) {
  const verdict = target ? `${holds ? 'holds' : 'MISSED'}: ${target}` : '';
  return `  ${label.padEnd(62)} ${text.padEnd(14)} ${verdict}`.trimEnd();
}

/** Prints each benchmark's figures, and fails the run if a target is missed. */
export default class FigureReporter implements Reporter {
  #figures: Figure[] = [];
  #failed: string[] = [];

  onBegin() {
    console.log(`${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GB`);
    console.log(`CASES=${CASES} PAGES=${PAGES} ROUNDS=${ROUNDS}. Times are medians (least to greatest).`);
  }

  onTestBegin(test: TestCase) {
    console.log(`\n${nameOf(test)}: ${test.title}`);
  }

  onStdOut(chunk: string | Buffer) {
    console.log(String(chunk).trimEnd().replace(/^/gm, '  '));
  }

  onStdErr(chunk: string | Buffer) {
    process.stderr.write(chunk);
  }

  onError(error: TestError) {
    console.error(error.stack ?? error.message);
  }

  onTestEnd(test: TestCase, { annotations, errors, status, duration }: TestResult) {
    for (const { type, description } of annotations) {
      if (type === 'skip') console.log(`  not measured: ${description}`);
      if (type !== 'figure') continue;
      const figure: Figure = JSON.parse(description);
      console.log(lineOf(figure));
      this.#figures.push({ ...figure, label: `${nameOf(test)}: ${figure.label}` });
    }
    errors.forEach((error) => this.onError(error));
    if (status !== 'passed' && status !== 'skipped') this.#failed.push(`${nameOf(test)}: ${test.title}`);
    console.log(`  [${Math.round(duration / 1000)} s, load average ${loadavg()[0].toFixed(1)}]`);
  }

  async onEnd({ status }: FullResult) {
    const targets = this.#figures.filter(({ target }) => target);
    const missed = targets.filter(({ holds }) => !holds);
    if (targets.length > 0)
      console.log(`\nTargets held: ${targets.length - missed.length} of ${targets.length}`);
    for (const figure of missed) console.log(lineOf(figure));
    for (const title of this.#failed) console.log(`  FAILED ${title}`);
    return { status: missed.length > 0 ? ('failed' as const) : status };
  }
}
