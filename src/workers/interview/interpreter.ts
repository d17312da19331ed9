// The PHP interpreter is as large as the rest of an interview, so it loads when the first script is met.
import type { World } from '../../core/interview/world';

class InterpreterMissing extends Error {}

let loaded: World['runScript'] | undefined;

export const runScript: World['runScript'] = (...script) => {
  if (!loaded) throw new InterpreterMissing();
  loaded(...script);
};

/** Runs a step, and runs it again if it needed the interpreter first. */
export async function withInterpreter<Result>(step: () => Promise<Result>): Promise<Result> {
  try {
    return await step();
  } catch (error) {
    if (!(error instanceof InterpreterMissing)) throw error;
    loaded = (await import('../../core/interview/script')).runScript;
    return step();
  }
}
