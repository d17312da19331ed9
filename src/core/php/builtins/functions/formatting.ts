import { checkLength, running, spend } from '../../context';
import { toFloat, toInt, toString } from '../../values/convert';
import { decimalDigits, formatFixed, formatFloat } from '../../values/float-format';
import { fail } from '../../values/object';
import type { Value } from '../../values/value';
import { define } from '../define';
import { round } from '../rounding';
import { joined, replaceEach } from '../text';

const SPECIFIER = /%(?:([1-9]\d*)\$)?((?:[-+ 0]|'[^])*)(\d+|\*)?(?:\.(\d*|\*)(?![\d*]))?l?([^]?)/g;
const UNSIGNED_BASES: Record<string, number> = { u: 10, b: 2, o: 8, x: 16, X: 16 };
const MAX_PRECISION = 53;
const STEPS_PER_NUMBER = 60;

function formatMagnitude(magnitude: number, conversion: string, precision: number): string {
  if (conversion === 'f' || conversion === 'F') return formatFixed(magnitude, precision);
  if (conversion === 'g') return formatFloat(magnitude, precision || 1).toLowerCase();
  if (conversion === 'G') return formatFloat(magnitude, precision || 1);
  const [digits, exponent] = decimalDigits(magnitude, precision + 1);
  return `${digits[0]}${precision ? '.' : ''}${digits.slice(1)}${conversion}${exponent < 0 ? '' : '+'}${exponent}`;
}

function convert(value: Value, conversion: string, precision: number | undefined, plus: string): string {
  if (conversion === 's') return toString(value).slice(0, precision);
  if (conversion === 'c') return String.fromCharCode(Number(toInt(value)) & 255);
  if (conversion === 'd') return (toInt(value) < 0 ? '' : plus) + toInt(value);
  spend(STEPS_PER_NUMBER);
  if (UNSIGNED_BASES[conversion]) {
    const digits = BigInt.asUintN(64, BigInt(toInt(value))).toString(UNSIGNED_BASES[conversion]);
    return conversion === 'X' ? digits.toUpperCase() : digits;
  }
  if (!/[efg]/i.test(conversion))
    fail(
      'ValueError',
      conversion ? `Unknown format specifier "${conversion}"` : 'Missing format specifier at end of string',
    );
  const number = toFloat(value);
  if (Number.isNaN(number)) return 'NaN';
  const isNegative = number < 0 || (Object.is(number, -0) && /g/i.test(conversion));
  const magnitude = Math.abs(number);
  const digits =
    magnitude === Infinity
      ? 'INF'
      : formatMagnitude(magnitude, conversion, Math.min(precision ?? 6, MAX_PRECISION));
  return (isNegative ? '-' : plus) + digits;
}

function format(template: string, values: Value[], areInArray = false): string {
  let next = 0;
  let needed = 0;
  const take = (index = next++) => {
    needed = Math.max(needed, index + 1);
    return values[index] ?? null;
  };
  const amount = (written?: string) =>
    written === undefined ? undefined : Number(written === '*' ? toInt(take()) : written);

  const result = replaceEach(
    template,
    SPECIFIER,
    (all, position, flags = '', writtenWidth, writtenPrecision, conversion = '') => {
      if (all === '%%') return '%';
      spend(10);
      const width = amount(writtenWidth) ?? 0;
      const precision = amount(writtenPrecision);
      const marks: string[] = flags.match(/'[^]|[^]/g) ?? [];
      const filler = marks.findLast((mark) => mark !== '-' && mark !== '+')?.at(-1) ?? ' ';
      const value = take(position ? Number(position) - 1 : undefined);
      const text = convert(
        value,
        conversion,
        precision !== undefined && precision < 0 ? undefined : precision,
        marks.includes('+') ? '+' : '',
      );
      checkLength(width);
      if (conversion === 'c') return text;
      if (marks.includes('-'))
        return text.padEnd(width, filler === '0' && 'du'.includes(conversion) ? ' ' : filler);
      const sign = filler === '0' && conversion !== 's' && /^[+-]/.test(text) ? text.charAt(0) : '';
      return sign + text.slice(sign.length).padStart(width - sign.length, filler);
    },
  );
  if (needed <= values.length) return result;
  if (areInArray)
    fail('ValueError', `The arguments array must contain ${needed} items, ${values.length} given`);
  return fail('ArgumentCountError', `${needed + 1} arguments are required, ${values.length + 1} given`);
}

function print(text: string): number {
  running().echo(text);
  return text.length;
}

function numberFormat(number: number, places = 0, point = '.', separator = ','): string {
  const decimals = Math.max(places, 0);
  const rounded = round(number, decimals);
  if (!Number.isFinite(rounded)) return formatFloat(Math.abs(rounded)).toLowerCase();
  checkLength(decimals);
  spend(STEPS_PER_NUMBER);
  const [whole = '', fraction = ''] = formatFixed(Math.abs(rounded), Math.min(decimals, 99)).split('.');
  const grouped = joined(whole.split(/(?=(?:\d{3})+$)/), separator);
  return (rounded < 0 ? '-' : '') + grouped + (decimals ? point + fraction.padEnd(decimals, '0') : '');
}

export default [
  define('sprintf(string $format, mixed ...$values)', (template, values) => format(template, values)),
  define('vsprintf(string $format, array $values)', (template, values) =>
    format(template, values.values(), true),
  ),
  define('printf(string $format, mixed ...$values)', (template, values) => print(format(template, values))),
  define('vprintf(string $format, array $values)', (template, values) =>
    print(format(template, values.values(), true)),
  ),
  define(
    'number_format(float $num, int $decimals=, ?string $decimal_separator=, ?string $thousands_separator=)',
    numberFormat,
  ),
];
