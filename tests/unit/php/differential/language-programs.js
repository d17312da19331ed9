const words = (text) => text.split(/\s+/);

export const SCALARS = [
  ...words(`0 1 2 3 7 -1 -5 10 64 255 PHP_INT_MAX PHP_INT_MIN 9007199254740993 4294967296 0.0 -0.0 0.1 0.5 1.0 2.5
    -3.75 1e15 1e-7 1.5e300 123456.789 INF NAN true false null '' '0' '1' '00' '1.0' '1e2' '-3' '.5' 'a' 'abc' 'Z'
    'a9' '0x1A' '9223372036854775808' [] [0] [1,2] ['a'=>1]`),
  "' 4'",
  "'4 '",
  "'12 apples'",
];

const INFIX = words('+ - * / % ** . . & | ^ << >> && || ?? and or xor + - *');
const COMPARISONS = words('== != === !== < <= > >= <=>');
const PREFIXES = words('! - + ~ @ (int) (float) (string) (bool)');

/** Shows a value with its type, or the class of the error that it ends in. */
export const show = (code) =>
  `try { var_export(${code}); } catch (Throwable $e) { echo get_class($e); } echo "\\n";`;

/** Chains of operators, mostly without parentheses, over values of every type. */
export function operatorProgram({ below, pick, several }) {
  const operand = (depth) => {
    const prefix = below(5) === 0 ? `${pick(PREFIXES)} ` : '';
    return (
      prefix + (depth > 0 && below(4) === 0 ? `(${expression(depth - 1)})` : pick(['$a', '$b', '$c', '$d']))
    );
  };
  const chain = (depth) => several(0, 2, () => `${operand(depth)} ${pick(INFIX)} `).join('') + operand(depth);
  const expression = (depth) =>
    pick([
      () => chain(depth),
      () => chain(depth),
      () => `${chain(depth)} ${pick(COMPARISONS)} ${chain(depth)}`,
      () => `${operand(depth)} ${pick(COMPARISONS)} ${operand(depth)}`,
      () => `${chain(depth)} ? ${chain(0)} : ${chain(0)}`,
      () => `!$e = ${chain(depth)}`,
      () => `[$e = $a, $e ${pick(words('+= -= *= /= .= %= ??= |= **='))} ${operand(depth)}]`,
      () => `[$e = ${pick(['$a', '$b'])}, ${pick(['$e++', '--$e', '++$e', '$e--'])}, $e]`,
    ]);
  return several(
    8,
    8,
    () =>
      words('$a $b $c $d')
        .map((name) => `${name} = ${pick(SCALARS)}; `)
        .join('') + show(expression(1)),
  ).join('\n');
}

const FUNCTIONS = `
function copied($v) { if (is_array($v)) $v[] = 'c'; return $v; }
function changed(&$v, $n = 1) { if (is_array($v)) $v[] = $n; else $v = [$v]; }
function counted() { static $calls = []; $calls[] = count($calls); return $calls; }
function shared() { global $a; $a['g'] = 1; return $a; }
$a = [1, [2, 3]]; $b = ['x' => 1, 'y' => [4]]; $c = []; $d = [[5], [6]];`;

/** Copies, references, loops and jumps over nested arrays. */
export function statementProgram({ below, pick, several }) {
  const variable = () => pick(['$a', '$b', '$c', '$d']);
  const key = () => pick(['0', '1', '1', '2', "'x'", "'y'", "'1'", '5']);
  const place = (root = variable()) => root + several(0, 2, () => `[${key()}]`).join('');
  const value = () =>
    pick([
      () => `${below(9)}`,
      () => `[${below(9)}, [${below(9)}]]`,
      () => `(${place()} ?? null)`,
      () => `copied(${variable()})`,
      () => `[${variable()}]`,
      'counted()',
      'shared()',
    ]);
  const block = (depth) => several(1, 3, () => statement(depth)).join(' ');
  const simple = [
    () => `${place()} = ${value()};`,
    () => `${variable()} = ${variable()};`,
    () => `${place()}[] = ${value()};`,
    () => `${place()} ??= ${value()};`,
    () => `unset(${place()}[${key()}]);`,
    () => `changed(${place()});`,
    () => `$r = &${place()}; $r = ${below(9)}; ${pick(['', 'unset($r);'])}`,
    () => `$r = ${below(9)};`,
    () => `[$a, $b] = [$b, $a];`,
    () => `[, ${place('$c')}] = copied($d);`,
    () => `${pick(words('array_pop array_shift reset end next'))}(${variable()});`,
    () => `array_push(${variable()}, ${below(9)});`,
    () => `$f = function () use ($a, &$b) { $a[] = 7; $b[] = count($a); }; $f(); $f();`,
    () => `echo isset(${place()}) ? 'y' : 'n', empty(${place()}) ? 'e' : 'f';`,
  ];
  const statement = (depth) => {
    if (depth === 0 || below(3) > 0) return pick(simple);
    const jump = `if ($n++ % 3 == 1) ${pick(['break', 'continue'])};`;
    return pick([
      () =>
        `foreach ((array) ${variable()} as $k => $v) { echo $k; if ($n > 9) break; ${jump} ${block(depth - 1)} }`,
      () => `foreach (${variable()} as &$w) { $w = [$w]; } unset($w);`,
      () => `for ($i${depth} = 0; $i${depth} < 2; $i${depth}++) { ${block(depth - 1)} ${jump} }`,
      () =>
        `switch ($n % 3) { case 0: ${block(depth - 1)} case '1': echo 's'; break; default: ${block(depth - 1)} }`,
      () => `try { ${block(depth - 1)} } finally { echo 'F'; }`,
    ]);
  };
  const steps = several(5, 9, () => `try { ${statement(2)} } catch (Error $e) { echo 'E'; }`);
  return `${FUNCTIONS} $n = 0;\n${steps.join('\n')}\necho json_encode([$a, $b, $c, $d]);`;
}
