import { expect, test } from 'vitest';
import { parsePhp } from '../../../src/core/php/parse';
import { describeStored } from '../../../src/core/php/stored';
import { Refusal } from '../../../src/core/refusal';
import { runScript } from './script';

const throwing = (thrown) => () => {
  throw thrown;
};

test('a host function gets plain values, text and variable names', () => {
  let seen;
  const functions = {
    take: (call) => {
      seen = [call.count, call.line, call.plain(0), call.text(1), call.truthy(2), call.plain(9)];
      seen.push(call.variable(0), call.variable(1));
    },
  };
  runScript("$a = ['ä' => [1, 2.5], 7 => null];\nTAKE($a, 1 / 3, '0');", { functions });
  const map = new Map().set('ä', [1, 2.5]).set(7, null);
  expect(seen).toEqual([3, 2, map, '0.33333333333333', false, null, 'a', undefined]);
});

test("a host function's result becomes a PHP value", () => {
  const functions = { give: () => new Map().set('5', 2).set('ü', [1.5, 'é']) };
  const { output } = runScript('$v = give(); var_export([$v[5], $v["ü"][0], strlen($v["ü"][1])]);', {
    functions,
  });
  expect(output.replace(/\s/g, '')).toBe('array(0=>2,1=>1.5,2=>2,)');
});

test('a refusal becomes an error at the line of the call', () => {
  const functions = { strict: throwing(new Refusal('No such page.')) };
  expect(runScript('\n\nstrict(\n$u);', { functions }).error).toMatchObject({
    message: 'No such page.',
    line: 3,
  });
});

test('anything else that a host function throws passes catch and finally', () => {
  const signal = { page: 'end' };
  const source =
    '$n = 1; try { leave(); } catch (Throwable $e) { echo "caught"; } finally { echo "finally"; }';
  const { error, output, run } = runScript(source, { functions: { leave: throwing(signal) } });
  expect(error).toBe(signal);
  expect([output, run.save('n')]).toEqual(['', 1]);
});

test("a library's functions and constants are visible, and its errors are marked", () => {
  const library = 'const STEP = 2;\nfunction twice($n) {\n return $n * STEP; }';
  expect(runScript('echo twice(STEP);', { library }).output).toBe('4');
  expect(runScript('twice([]);', { library }).error).toMatchObject({ line: 3, inLibrary: true });
  expect(runScript('twice(1) / 0;', { library }).error).toMatchObject({ line: 1, inLibrary: false });
});

test('values survive being stored as JSON', () => {
  const value = `[1, 1.0, -0.0, INF, PHP_INT_MAX, "ä", "\\xff", '__proto__' => [5 => null], 'o' => (object) ['a' => true]]`;
  const first = runScript(`$größe = ${value}; $größe[20] = 0; unset($größe[20]);`);
  const globals = JSON.parse(JSON.stringify({ größe: first.run.save('größe') }));
  const source = `echo serialize($größe) === serialize(${value}) ? 'same' : 'other'; $größe[] = 0; echo array_key_last($größe);`;
  expect(runScript(source, { globals }).output).toBe('same21');
});

test('an unset variable is saved as undefined, and a closure is refused', () => {
  const { run } = runScript('unset($gone); $f = [fn() => 1];', { globals: { gone: 1 } });
  expect(run.save('gone')).toBeUndefined();
  expect(() => run.save('f')).toThrow(Refusal);
});

test('a stored value is described briefly', () => {
  const { run } = runScript("$a = ['k' => [1, 2.0, 'x', null]]; $b = range(1, 999);");
  expect(describeStored(run.save('a'))).toBe("['k' => [1, 2.0, 'x', null]]");
  expect(describeStored(run.save('b'))).toMatch(/^\[1, 2, .{150,195}…$/);
});

test('undefined variables and keys warn once for each line, unless silenced', () => {
  const { warnings, output } = runScript(
    '$a = [];\nfor ($i = 0; $i < 3; $i++) echo $u;\necho $a["k"], @$v, $w ?? "ok";',
  );
  expect(warnings).toEqual(['2: Undefined variable $u', '3: Undefined array key "k"']);
  expect(output).toBe('ok');
});

test("dates follow the host's clock and offset", () => {
  const clock = { ms: Date.UTC(2025, 0, 1, 23, 30), offsetMinutes: 90 };
  const { output } = runScript('echo date("Y-m-d H:i P"), " ", time() - strtotime("today");', { clock });
  expect(output).toBe('2025-01-02 01:00 +01:30 3600');
});

test("random functions draw from the host's source alone", () => {
  const source =
    '$a = range(1, 5); shuffle($a); echo implode($a), mt_rand(3, 9), rand(3, 9), random_int(3, 9), array_rand($a);';
  expect(runScript(source, { random: () => 0 }).output).toBe('234513330');
  expect(runScript(source, { random: () => 0.999999 }).output).toBe('123459994');
});

test.each([
  ['echo 1;\nif (1 {}', 2, /^Syntax error, unexpected '\{'/],
  ['<?php\n\nclass A {}', 3, /^Classes are not supported/],
  ['\ninclude "x.php";', 2, /^include and require are not supported/],
  ['function f() {\nyield 1; }', 2, /^Generators are not supported/],
  ['echo `ls`;', 1, /^Shell commands are not supported/],
  ['function f() {}\nfunction F() {}', 2, /^Cannot redeclare F\(\)/],
  ['\n\nthrow new RuntimeException("ä");', 3, /^Uncaught RuntimeException: ä$/],
  ['function f() {\n return 1 % 0;\n}\nf();', 2, /^Modulo by zero$/],
  ['\nnope();', 2, /^Call to undefined function nope\(\)$/],
])('an error names its line and cause: %s', (source, line, message) => {
  expect(runScript(source).error).toMatchObject({
    name: 'PhpError',
    line,
    message: expect.stringMatching(message),
  });
});

test('a program is plain data', () => {
  const program = parsePhp('function f(&$a = [1e999, 9007199254740993]) { echo "a$a[0]"; }');
  expect(JSON.parse(JSON.stringify(program))).toEqual(structuredClone(program));
});
