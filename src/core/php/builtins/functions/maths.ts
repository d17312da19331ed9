import { spend } from '../../context';
import { wrongArgument } from '../../runtime/declared-types';
import { arithmetic, calculate } from '../../values/arithmetic';
import { PhpArray } from '../../values/array';
import { compare } from '../../values/compare';
import { toFloat } from '../../values/convert';
import { fail } from '../../values/object';
import { fitsInt, Float, intOrFloat, wrapInt, type Numeric, type Value } from '../../values/value';
import { define, demand } from '../define';
import { round } from '../rounding';

const SAME_IN_JAVASCRIPT = [
  'ceil',
  'floor',
  'sqrt',
  'exp',
  'expm1',
  'log10',
  'log1p',
  'sin',
  'cos',
  'tan',
  'asin',
  'acos',
  'atan',
  'sinh',
  'cosh',
  'tanh',
  'asinh',
  'acosh',
  'atanh',
] as const;

const BASES = { bin: 2, oct: 8, hex: 16 };
const MAX_DIGITS = 1100;

function extreme(name: 'min' | 'max') {
  return define(`${name}(mixed $value, mixed ...$values)`, (first, rest) => {
    let values = [first, ...rest];
    if (rest.length === 0)
      values =
        first instanceof PhpArray ? first.values() : wrongArgument(name, '#1 ($value)', ['array'], first);
    demand(values.length > 0, `${name} #1 ($value)`, 'must contain at least one element');
    spend(values.length);
    return values.reduce((best: Value, value) =>
      (
        name === 'min'
          ? compare(value, best) < 0
          : rest.length > 0
            ? compare(value, best) > 0
            : compare(best, value) < 0
      )
        ? value
        : best,
    );
  });
}

/** Characters that are no digits of the base are skipped. */
function parseDigits(text: string, base: number): bigint {
  spend(text.length * 10);
  const digits = [...text].map((digit) => parseInt(digit, base)).filter((digit) => digit >= 0);
  return digits.slice(0, MAX_DIGITS).reduce((total, digit) => total * BigInt(base) + BigInt(digit), 0n);
}

function logarithm(value: number, base?: number): number {
  if (base === undefined) return Math.log(value);
  demand(base > 0, 'log #2 ($base)', 'must be greater than 0');
  if (base === 2 || base === 10) return base === 2 ? Math.log2(value) : Math.log10(value);
  return base === 1 ? NaN : Math.log(value) / Math.log(base);
}

function abs(number: Numeric): Numeric {
  return number instanceof Float
    ? new Float(Math.abs(number.value))
    : calculate('*', number, number < 0 ? -1 : 1);
}

export default [
  ...SAME_IN_JAVASCRIPT.map((name) => define(`${name}(float $num)`, (value) => new Float(Math[name](value)))),
  define('abs(int|float $num)', abs),
  define(
    'round(int|float $num, int $precision=, int $mode=)',
    (number, places = 0, mode) => new Float(round(toFloat(number), places, mode)),
  ),
  extreme('min'),
  extreme('max'),
  define('pow(mixed $num, mixed $exponent)', (base, exponent) => arithmetic('**', base, exponent)),
  define('log(float $num, float $base=)', (value, base) => new Float(logarithm(value, base))),
  define('atan2(float $y, float $x)', (y, x) => new Float(Math.atan2(y, x))),
  define('hypot(float $x, float $y)', (x, y) => new Float(Math.hypot(x, y))),
  define('fmod(float $num1, float $num2)', (left, right) => new Float(left % right)),
  define('fdiv(float $num1, float $num2)', (left, right) => new Float(left / right)),
  define('intdiv(long $num1, long $num2)', (left, right) => {
    if (right === 0) fail('DivisionByZeroError', 'Division by zero');
    const quotient = BigInt(left) / BigInt(right);
    return fitsInt(quotient)
      ? wrapInt(quotient)
      : fail('ArithmeticError', 'Division of PHP_INT_MIN by -1 is not an integer');
  }),
  define('pi()', () => new Float(Math.PI)),
  define('deg2rad(float $num)', (degrees) => new Float((degrees / 180) * Math.PI)),
  define('rad2deg(float $num)', (radians) => new Float((radians / Math.PI) * 180)),
  define('is_nan(float $num)', Number.isNaN),
  define('is_finite(float $num)', Number.isFinite),
  define('is_infinite(float $num)', (value) => Math.abs(value) === Infinity),
  ...Object.entries(BASES).flatMap(([name, base]) => [
    define(`dec${name}(long $num)`, (number) => BigInt.asUintN(64, BigInt(number)).toString(base)),
    define(`${name}dec(string $string)`, (text) => intOrFloat(parseDigits(text, base))),
  ]),
  define('base_convert(string $num, int $from_base, int $to_base)', (text, fromBase, toBase) => {
    demand(
      fromBase >= 2 && fromBase <= 36,
      'base_convert #2 ($from_base)',
      'must be between 2 and 36 (inclusive)',
    );
    demand(toBase >= 2 && toBase <= 36, 'base_convert #3 ($to_base)', 'must be between 2 and 36 (inclusive)');
    return parseDigits(text, fromBase).toString(toBase);
  }),
];
