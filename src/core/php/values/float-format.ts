/** PHP's `precision` setting, which `echo` and string conversion follow. */
export const ECHO_DIGITS = 14;

/** The significant digits of a magnitude and its decimal exponent. Without a count, as many as identify it. */
export function decimalDigits(magnitude: number, count?: number): [digits: string, exponent: number] {
  const split = (text: string): [string, number] => {
    const [mantissa = '', exponent] = text.split('e');
    return [mantissa.replace('.', ''), Number(exponent)];
  };
  if (count === undefined) return split(magnitude.toExponential());
  // JavaScript rounds an exact tie up, PHP to the even digit.
  const [longer, exponent] = split(magnitude.toExponential(count));
  const isTie =
    /[02468]5$/.test(longer) && /^0*$/.test(split(magnitude.toExponential(100))[0].slice(count + 1));
  if (isTie && split(magnitude.toExponential(100))[0].startsWith(longer))
    return [longer.slice(0, -1), exponent];
  return split(magnitude.toExponential(count - 1));
}

/** As `%G` does it; without a count of digits, as `var_dump()` and JSON do. */
export function formatFloat(value: number, count?: number): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'NAN' : value > 0 ? 'INF' : '-INF';
  if (value === 0) return Object.is(value, -0) ? '-0' : '0';
  const [padded, exponent] = decimalDigits(Math.abs(value), count);
  const digits = padded.replace(/0+$/, '');
  const sign = value < 0 ? '-' : '';
  if (exponent < -4 || exponent >= (count ?? 17))
    return `${sign}${digits[0]}.${digits.slice(1) || '0'}E${exponent < 0 ? '' : '+'}${exponent}`;
  if (exponent < 0) return `${sign}0.${'0'.repeat(-exponent - 1)}${digits}`;
  const fraction = digits.slice(exponent + 1);
  return sign + digits.slice(0, exponent + 1).padEnd(exponent + 1, '0') + (fraction && `.${fraction}`);
}

/** A magnitude with a fixed number of decimals, as `%f` does it. */
export function formatFixed(magnitude: number, decimals: number): string {
  if (magnitude >= 1e21) return BigInt(magnitude) + (decimals ? `.${'0'.repeat(decimals)}` : '');
  const exact = magnitude.toFixed(100);
  const end = exact.length - 100 + decimals;
  const kept = exact.slice(0, decimals ? end : end - 1);
  return /^50*$/.test(exact.slice(end)) && /[02468]$/.test(kept) ? kept : magnitude.toFixed(decimals);
}
