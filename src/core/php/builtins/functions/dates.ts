import { running } from '../../context';
import {
  daysInMonth,
  fromFields,
  fullYear,
  localZone,
  nowSeconds,
  toFields,
  zoneFormatter,
} from '../../dates/calendar';
import type { Zone } from '../../dates/calendar';
import { formatDate } from '../../dates/format';
import { parseDate } from '../../dates/parse';
import { PhpArray } from '../../values/array';
import { numericString, toInt } from '../../values/convert';
import { Float } from '../../values/value';
import { define } from '../define';

const DATE_PARTS = {
  seconds: 's',
  minutes: 'i',
  hours: 'G',
  mday: 'j',
  wday: 'w',
  mon: 'n',
  year: 'Y',
  yday: 'z',
  weekday: 'l',
  month: 'F',
};

function inZone(prefix: '' | 'gm', zone: () => Zone) {
  return [
    define(`${prefix}date(string $format, ?int $timestamp=)`, (format, timestamp = nowSeconds()) =>
      formatDate(format, timestamp, zone()),
    ),
    define(
      `${prefix}mktime(int $hour, ?int $minute=, ?int $second=, ?int $month=, ?int $day=, ?int $year=)`,
      (hour, minute, second, month, day, year) => {
        const now = toFields(nowSeconds(), zone());
        const timestamp = fromFields(
          [
            fullYear(year ?? now[0]),
            month ?? now[1],
            day ?? now[2],
            hour,
            minute ?? now[4],
            second ?? now[5],
          ],
          zone(),
        );
        return Number.isSafeInteger(timestamp) && timestamp;
      },
    ),
  ];
}

export default [
  ...inZone('', localZone),
  ...inZone('gm', () => 0),
  define('time()', nowSeconds),
  define('microtime(bool $as_float=)', (asFloat) => {
    const { ms } = running().host.clock;
    return asFloat ? new Float(ms / 1000) : `${((ms % 1000) / 1000).toFixed(8)} ${nowSeconds()}`;
  }),
  define(
    'strtotime(string $datetime, ?int $baseTimestamp=)',
    (text, base = nowSeconds()) => parseDate(text, base, localZone())?.timestamp ?? false,
  ),
  define(
    'checkdate(int $month, int $day, int $year)',
    (month, day, year) =>
      month >= 1 && month <= 12 && year >= 1 && year <= 32767 && day >= 1 && day <= daysInMonth(year, month),
  ),
  define(
    'cal_days_in_month(int $calendar, int $month, int $year)',
    (_, month, year) => daysInMonth(year, month) || false,
  ),
  define('idate(string $format, ?int $timestamp=)', (format, timestamp = nowSeconds()) =>
    toInt(formatDate(format, timestamp, localZone())),
  ),
  define('getdate(?int $timestamp=)', (timestamp = nowSeconds()) => {
    const parts = PhpArray.from(
      Object.entries(DATE_PARTS).map(([name, letter]) => {
        const text = formatDate(letter, timestamp, localZone());
        return [name, numericString(text) ?? text];
      }),
    );
    parts.push(timestamp);
    return parts;
  }),
  define('date_default_timezone_get()', () => formatDate('e', nowSeconds(), localZone())),
  define('date_default_timezone_set(string $timezoneId)', (name) => {
    const isKnown = zoneFormatter(name) !== undefined;
    if (isKnown) running().timeZone = name;
    return isKnown;
  }),
];
