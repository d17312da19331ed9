import { Budget } from '../../../src/core/php/budget';
import { parsePhp } from '../../../src/core/php/parse';
import { PhpRun } from '../../../src/core/php/run';

/** Friday, 14 March 2025, 15:09:26 UTC. */
export const NOW_MS = 1_741_964_966_000;

/** Runs a script with a host that records what it is told. `error` is whatever was thrown. */
export function runScript(source, { functions = {}, library = undefined, ...overrides } = {}) {
  let draws = 0;
  const result = { output: '', warnings: [], error: undefined };
  const run = new PhpRun({
    lookup: (name) => (Object.hasOwn(functions, name) ? functions[name] : undefined),
    library: library && parsePhp(library),
    globals: {},
    random: () => (++draws * 0.618033988749895) % 1,
    clock: { ms: NOW_MS, offsetMinutes: 0 },
    echo: (text) => (result.output += text),
    warn: (message, line) => result.warnings.push(`${line}: ${message}`),
    budget: new Budget(),
    ...overrides,
  });
  try {
    run.execute(parsePhp(source));
  } catch (error) {
    result.error = error;
  }
  return { ...result, run };
}
