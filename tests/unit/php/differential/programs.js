import { readFileSync } from 'node:fs';
import { builtinProgram, dateProgram, formatProgram, patternProgram } from './builtin-programs.js';
import { dice } from './dice.js';
import { operatorProgram, statementProgram } from './language-programs.js';

export const GENERATORS = {
  operators: [operatorProgram, 250],
  statements: [statementProgram, 250],
  builtins: [builtinProgram, 400],
  formats: [formatProgram, 80],
  patterns: [patternProgram, 200],
  dates: [dateProgram, 80],
};

/** The programs of each family. `corners` are not generated, and have a blank line between two. */
export function programs() {
  const generated = Object.entries(GENERATORS).map(([family, [generate, count]]) => [
    family,
    Array.from({ length: count }, (_, seed) => generate(dice(seed))),
  ]);
  const corners = readFileSync(new URL('corners.txt', import.meta.url), 'utf8');
  return { ...Object.fromEntries(generated), corners: corners.trim().split('\n\n') };
}
