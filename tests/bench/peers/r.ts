import { test } from '@playwright/test';
import { spawn, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

export const HAS_R = spawnSync('R', ['--version']).status === 0;
export const NO_R = 'R is not installed (on Debian: apt-get install r-base-core)';

/** One R session that holds these columns as the matrix `x`, so that its rounds can alternate with ours. */
export function startR(columns: (number | null)[][]) {
  const file = test.info().outputPath('columns.bin');
  writeFileSync(
    file,
    Float64Array.from(columns.flat(), (cell) => cell ?? NaN),
  );
  const session = spawn('R', ['--vanilla', '--no-echo'], { stdio: ['pipe', 'pipe', 'inherit'] });
  const lines = createInterface({ input: session.stdout })[Symbol.asyncIterator]();
  session.stdin.write(`source(${JSON.stringify(fileURLToPath(new URL('work.R', import.meta.url)))})
    x <- read_columns(${JSON.stringify(file)}, ${columns.length})\n`);
  return {
    /** Runs a function of `work.R`. It gives the first numbers of the result, to compare with ours. */
    async run(name: string) {
      session.stdin.write(`timed(${name}, x)\n`);
      const { value, done } = await lines.next();
      if (done) throw new Error(`R stopped in ${name}.`);
      const [ms, ...numbers] = value.trim().split(' ').map(Number);
      return { ms, numbers };
    },
    stop: () => session.stdin.end(),
  };
}
