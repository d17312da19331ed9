// Numbers as people type them, in any script and with either decimal mark.

/** The zeros of the Arabic, Persian, Devanagari, Bengali, Thai and full-width digits. */
const ZEROS = [0x660, 0x6f0, 0x966, 0x9e6, 0xe50, 0xff10];

function latinDigit(digit: string): string {
  const point = digit.charCodeAt(0);
  const zero = ZEROS.find((start) => point >= start && point < start + 10);
  return zero === undefined ? digit : String(point - zero);
}

const decimalMark = (locale: string) => ((0.5).toLocaleString(locale).includes(',') ? ',' : '.');

/** Undefined for anything but a number, and for `1,000` where the comma may well part the thousands. */
export function parseTypedNumber(typed: string, locale: string): number | undefined {
  const plain = typed
    .trim()
    .replace(/\p{Nd}/gu, latinDigit)
    .replace('٫', decimalMark(locale))
    .replace('−', '-');
  if (!/^[-+]?(\d+[.,]?\d*|[.,]\d+)$/.test(plain)) return undefined;
  const mayBeThousands = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/.test(plain) && !plain.includes(decimalMark(locale));
  const losesDigits = plain.replace(/\D/g, '').replace(/^0+/, '').length > 15;
  return mayBeThousands || losesDigits ? undefined : Number(plain.replace(',', '.'));
}

export function formatTypedNumber(number: number, locale: string): string {
  return number
    .toLocaleString('en', { useGrouping: false, maximumFractionDigits: 20 })
    .replace('.', decimalMark(locale));
}
