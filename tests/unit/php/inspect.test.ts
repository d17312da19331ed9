import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { builtinNames, callsIn, definedFunctions, isBuiltin } from '../../../src/core/php/inspect';
import { parsePhp } from '../../../src/core/php/parse';

const callTo = (name, source) => callsIn(parsePhp(source)).find((call) => call.name === name);

test('constant arguments are known, arrays too', () => {
  const { args, line } = callTo('Go', "\nGo('ä' . 1, -2, ['a', ['k' => null]], $x, 1 / 0, null);");
  expect(line).toBe(2);
  expect(args.map(({ literal }) => literal)).toEqual([
    'ä1',
    -2,
    ['a', new Map([['k', null]])],
    undefined,
    undefined,
    null,
  ]);
});

test.each([
  ['html("<b>" . value("A"));', ['value']],
  ['$a = value("A"); $b[] = "x$a"; foreach ($b as $c) html(test() ? $c : other());', ['other', 'value']],
  ['$a = "x"; $a .= value("A"); $a = $a . $a; html($a[0]);', ['value']],
  ['html(htmlspecialchars(value("A")));', ['htmlspecialchars']],
  ['$n = 0; $n += value("A"); html($n . (int) value("B") . value("C") * 2);', []],
])('the calls whose text may reach an argument are found: %s', (source, names) => {
  expect(
    callTo('html', source)
      .args[0].sources.map(({ name }) => name)
      .sort(),
  ).toEqual(names);
});

test('functions are found wherever they are declared', () => {
  expect(definedFunctions(parsePhp('function One() {} if (1) { function two() {} }'))).toEqual([
    'one',
    'two',
  ]);
  expect(['STRLEN', 'fopen', 'constructor'].map(isBuiltin)).toEqual([true, false, false]);
});

test('the manual lists exactly the built-in functions', () => {
  const manual = readFileSync(new URL('../../../docs/php.md', import.meta.url), 'utf8');
  const section = manual.split('## Built-in functions')[1].split('\n## ')[0];
  expect([...section.matchAll(/`(\w+)`/g)].map(([, name]) => name).sort()).toEqual(builtinNames());
});
