import { expect, test, vi } from 'vitest';
import { Budget } from '../../../src/core/php/budget';
import { RUNAWAYS } from './runaways';
import { runScript } from './script';

// Steps alone decide here, however busy the machine is.
vi.stubGlobal('performance', { now: () => 0 });

/** A budget with a million steps left, which keeps these tests short. */
function nearlySpent() {
  const budget = new Budget();
  budget.spend(11_000_000);
  return budget;
}

test.each(RUNAWAYS)('a runaway ends with its line: %s', (source) => {
  const { error } = runScript(`\n${source}`, { budget: nearlySpent() });
  expect(error).toMatchObject({ name: 'PhpError', line: 2 });
  expect(error.message).toMatch(/ran too long|size limit|too deeply/);
});

test('scripts that share a budget share its end', () => {
  const budget = nearlySpent();
  const count = 'for ($i = 0; $i < 150000; $i++);';
  expect(runScript(count, { budget }).error).toBeUndefined();
  expect(runScript(count, { budget }).error.message).toMatch(/ran too long/);
});

test("a host function's work counts, and cannot be caught", () => {
  const budget = new Budget();
  const functions = { heavy: () => budget.spend(1e9) };
  const { error } = runScript('try { heavy(); } catch (Throwable $e) {}', { budget, functions });
  expect(error.message).toMatch(/ran too long/);
});

test('the depth at which recursion ends does not depend on the stack', () => {
  expect(runScript('function f($n) { echo "."; return 1 + f($n); } f(1);').output).toHaveLength(750);
});

test('deep nesting is refused, and long chains are not', () => {
  expect(runScript(`echo ${'['.repeat(20000)}${']'.repeat(20000)};`).error.message).toMatch(
    /nested too deeply/,
  );
  expect(runScript(`echo ${Array(1000).fill("'a'").join(' . ')};`).output).toHaveLength(1000);
  expect(runScript(`if (0); ${'elseif (0); '.repeat(500)} else echo 'last';`).output).toBe('last');
  expect(runScript(`echo ${Array(200).fill('1').join(' + ')};`).output).toBe('200');
});

test('a slow device ends a runaway by the clock, but a sleep does not end a script', () => {
  const withClock = (now, source) => {
    vi.stubGlobal('performance', { now });
    const { error } = runScript(source);
    vi.stubGlobal('performance', { now: () => 0 });
    return error?.message;
  };
  const count = 'for ($i = 0; $i < 100000; $i++);';
  let readings = 0;
  expect(withClock(() => (readings += 10), count)).toMatch(/ran too long/);
  readings = 0;
  expect(withClock(() => (++readings > 5 ? 3_600_000 : 0), count)).toBeUndefined();
});
