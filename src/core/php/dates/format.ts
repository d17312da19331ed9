import { replaceEach } from '../builtins/text';
import { spend } from '../context';
import {
  daysInMonth,
  fromFields,
  MONTHS,
  offsetAt,
  SECONDS_PER_DAY,
  toFields,
  wallClock,
  WEEKDAYS,
  type Zone,
} from './calendar';

const STEPS_PER_DATE = 60;
const COMPOSITES: Record<string, string> = { c: 'Y-m-d\\TH:i:sP', r: 'D, d M Y H:i:s O' };

const pad = (number: number, width = 2) => String(number).padStart(width, '0');

function dayOfYear(timestamp: number, zone: Zone): number {
  const [year, month, day] = toFields(timestamp, zone);
  return (
    (fromFields([year, month, day, 0, 0, 0], 0) - fromFields([year, 1, 1, 0, 0, 0], 0)) / SECONDS_PER_DAY
  );
}

/** PHP's `date()`. */
export function formatDate(format: string, timestamp: number, zone: Zone): string {
  spend(STEPS_PER_DATE + format.length * 5);
  const offset = offsetAt(timestamp, zone);
  const [year, month, day, hour, minute, second] = toFields(timestamp, offset);
  const weekday = wallClock(timestamp, offset).getUTCDay();
  // An ISO week belongs to the year of its Thursday.
  const thursday = timestamp + (4 - (weekday || 7)) * SECONDS_PER_DAY;
  const offsetText = `${offset < 0 ? '-' : '+'}${pad(Math.floor(Math.abs(offset) / 3600))}:${pad(Math.floor(Math.abs(offset) / 60) % 60)}`;
  const standardOffset = () =>
    Math.min(...[1, 7].map((each) => offsetAt(fromFields([year, each, 1, 0, 0, 0], 0), zone)));

  const letters: Record<string, string | number | undefined | (() => number)> = {
    d: pad(day),
    D: WEEKDAYS[weekday]?.slice(0, 3),
    j: day,
    l: WEEKDAYS[weekday],
    N: weekday || 7,
    w: weekday,
    S: (Math.floor(day / 10) !== 1 && ['th', 'st', 'nd', 'rd'][day % 10]) || 'th',
    z: () => dayOfYear(timestamp, offset),
    W: pad(Math.floor(dayOfYear(thursday, offset) / 7) + 1),
    o: () => toFields(thursday, offset)[0],
    F: MONTHS[month - 1],
    M: MONTHS[month - 1]?.slice(0, 3),
    m: pad(month),
    n: month,
    t: () => daysInMonth(year, month),
    L: () => daysInMonth(year, 2) - 28,
    Y: (year < 0 ? '-' : '') + pad(Math.abs(year), 4),
    y: pad(year % 100),
    a: hour < 12 ? 'am' : 'pm',
    A: hour < 12 ? 'AM' : 'PM',
    g: hour % 12 || 12,
    G: hour,
    h: pad(hour % 12 || 12),
    H: pad(hour),
    i: pad(minute),
    s: pad(second),
    u: '000000',
    v: '000',
    U: timestamp,
    Z: offset,
    I: () => Number(offset > standardOffset()),
    O: offsetText.replace(':', ''),
    P: offsetText,
    p: offset ? offsetText : 'Z',
    T: offset ? offsetText : 'UTC',
    e: typeof zone === 'string' ? zone : offset ? offsetText : 'UTC',
  };
  return replaceEach(format, /\\([^])|[a-z]/gi, (letter, escaped) => {
    const part = escaped ?? letters[letter] ?? letter;
    if (COMPOSITES[letter]) return formatDate(COMPOSITES[letter], timestamp, zone);
    if (typeof part === 'function') spend(STEPS_PER_DATE);
    return String(typeof part === 'function' ? part() : part);
  });
}
