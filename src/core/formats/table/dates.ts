export type DateOrder = 'day-first' | 'month-first';

/** A text as `2025-05-07` or `2025-05-07 15:03:31` under each order; undefined where it is no date. */
export type DateReadings = Record<DateOrder, string | undefined>;

const MONTHS = [
  /^j[aä]n/,
  /^feb/,
  /^m(ar|är|rz)/,
  /^apr/,
  /^ma[iy]$/,
  /^jun/,
  /^jul/,
  /^aug/,
  /^sep/,
  /^o[ck]t/,
  /^nov/,
  /^de[cz]/,
];

const TIME = /(?:T|,? +)(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,]\d+)?)? ?([ap]m)?(?: ?(Z|UTC|[+-]\d\d:?\d\d))?$/i;
const YEAR_FIRST = /^(\d{4})([-/.])(\d{1,2})\2(\d{1,2})$/;
const YEAR_LAST = /^(\d{1,2})([-/.]) ?(\d{1,2})\2 ?(\d{4}|\d\d)$/;
const DAY_AND_NAME = /^(\d{1,2})\.?[ -](\p{L}{3,9})\.?[ -](\d{4}|\d\d)$/u;
const NAME_AND_DAY = /^(\p{L}{3,9})\.? (\d{1,2}),? (\d{4})$/u;
const MAX_DATE_LENGTH = 45;

/** Excel reads the years 00 to 29 as this century's. */
const CENTURY_PIVOT = 30;

/** Days from the spreadsheets' day 0 to 1970. */
export const SERIAL_OF_1970 = 25_569;

function monthNumber(name = ''): number {
  return MONTHS.findIndex((month) => month.test(name.toLowerCase())) + 1;
}

function stamp(ms: number): string {
  return new Date(ms).toISOString().slice(0, 19).replace('T', ' ');
}

/** Milliseconds after midnight, moved to UTC if the time names its zone. */
function timeOfDayMs([, hourText, minutes, seconds = '0', half, zone = '']: RegExpExecArray): number {
  const hours = half ? (Number(hourText) % 12) + (half.toLowerCase() === 'pm' ? 12 : 0) : Number(hourText);
  if (hours > 23 || Number(minutes) > 59 || Number(seconds) > 59) return NaN;
  const [, sign = '+', zoneHours = 0, zoneMinutes = 0] = /([+-])(\d\d):?(\d\d)/.exec(zone) ?? [];
  const offsetMinutes = (sign === '-' ? -1 : 1) * (Number(zoneHours) * 60 + Number(zoneMinutes));
  return ((hours * 60 + Number(minutes) - offsetMinutes) * 60 + Number(seconds)) * 1000;
}

export function readDate(text: string): DateReadings | undefined {
  if (text.length > MAX_DATE_LENGTH) return undefined;
  const time = TIME.exec(text);
  const date = time ? text.slice(0, time.index) : text;
  const spell = (yearText = '', month: unknown, day: unknown) => {
    const year =
      Number(yearText) + (yearText.length > 2 ? 0 : Number(yearText) < CENTURY_PIVOT ? 2000 : 1900);
    const midnight = new Date(Date.UTC(year, Number(month) - 1, Number(day)));
    if (year < 1000 || midnight.getUTCMonth() + 1 !== Number(month)) return undefined;
    const ms = midnight.getTime() + (time ? timeOfDayMs(time) : 0);
    return Number.isNaN(ms) ? undefined : stamp(ms).slice(0, time ? 19 : 10);
  };
  const readings = (dayFirst: string | undefined, monthFirst: string | undefined) =>
    dayFirst || monthFirst ? { 'day-first': dayFirst, 'month-first': monthFirst } : undefined;
  const certain = (reading: string | undefined) => readings(reading, reading);

  let parts = YEAR_FIRST.exec(date);
  if (parts) return certain(spell(parts[1], parts[3], parts[4]));
  parts = DAY_AND_NAME.exec(date);
  if (parts) return certain(spell(parts[3], monthNumber(parts[2]), parts[1]));
  parts = NAME_AND_DAY.exec(date);
  if (parts) return certain(spell(parts[3], monthNumber(parts[1]), parts[2]));
  parts = YEAR_LAST.exec(date);
  if (!parts) return undefined;
  const [, first = '', mark, second = '', year = ''] = parts;
  // `1.2.10` is as likely a version or a section.
  if (mark !== '/' && year.length === 2 && first.length + second.length < 4) return undefined;
  const dayFirst = spell(year, second, first);
  return mark === '.' ? certain(dayFirst) : readings(dayFirst, spell(year, first, second));
}

/** A moment that a spreadsheet or a program wrote as a number: days since 1900, or (milli)seconds since 1970. */
export function dateFromNumber(value: number): string | undefined {
  if (value > 30_000 && value < 80_000) return stamp(Math.round((value - SERIAL_OF_1970) * 86_400) * 1000);
  if (value > 5e8 && value < 5e9) return stamp(value * 1000);
  return value > 5e11 && value < 5e12 ? stamp(value) : undefined;
}
