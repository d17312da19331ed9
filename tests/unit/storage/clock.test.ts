import { expect, test } from 'vitest';
import { CaseClock } from '../../../src/core/interview/clock';

const NOON = Date.UTC(2025, 4, 7, 12);
const YEAR = 365 * 86_400_000;

function device(wallMs = NOON, saved = undefined) {
  const reading = { wallMs, steadyMs: 500 };
  const clock = new CaseClock(() => ({ ...reading }), saved);
  const pass = (ms) =>
    Object.assign(reading, { wallMs: reading.wallMs + ms, steadyMs: reading.steadyMs + ms });
  return { clock, reading, pass };
}

test('a clock set to 1970 and then a year ahead changes neither the duration nor the date', () => {
  const { clock, reading, pass } = device();
  pass(3000);
  reading.wallMs = 0;
  pass(2000);
  expect(clock.timing().now.ms).toBe(NOON + 5000);
  reading.wallMs = NOON + YEAR;
  pass(1000);
  expect(clock.elapsedMs()).toBe(6000);
  expect(clock.timing().now.ms).toBe(NOON + 6000);
  expect(clock.timing().lapses.map(({ event }) => event)).toEqual(['clock', 'clock']);
});

test('a small correction is no jump', () => {
  const { clock, reading } = device();
  reading.wallMs -= 1500;
  expect(clock.timing().lapses).toEqual([]);
});

test('sleep while hidden is a pause, though the monotonic clock stood still', () => {
  const { clock, reading, pass } = device();
  pass(4000);
  clock.hide();
  reading.wallMs += 600_000;
  clock.show();
  pass(1000);
  expect(clock.elapsedMs()).toBe(5000);
  expect(clock.timing().lapses).toEqual([{ event: 'resume', ms: 600_000, detail: 'hidden' }]);
});

test('a date lost while the app was closed flags the case and time goes on from the last save', () => {
  const { clock } = device(0, { nowMs: NOON, skewMs: 0, absence: 'closed' });
  expect(clock.timing().now.ms).toBe(NOON);
  expect(clock.timing().lapses).toEqual([
    { event: 'clock', ms: -NOON },
    { event: 'resume', ms: 0, detail: 'closed' },
  ]);
});

test.each([-NOON, YEAR])(
  'a jump of %d ms that is put right during a pause does not lengthen it',
  (skewMs) => {
    const { clock } = device(NOON + 60_000, { nowMs: NOON, skewMs, absence: 'paused' });
    expect(clock.timing().lapses).toEqual([{ event: 'resume', ms: 60_000, detail: 'paused' }]);
    expect(clock.timing().now.ms).toBe(NOON + 60_000);
  },
);

test('a lapse is told until it is saved, and one that comes during a save is kept', () => {
  const { clock, reading } = device(NOON + 1000, { nowMs: NOON, skewMs: 0, absence: 'closed' });
  clock.timing();
  const sent = clock.timing();
  expect(sent.lapses).toHaveLength(1);
  reading.wallMs += YEAR;
  clock.elapsedMs();
  clock.saved(sent);
  expect(clock.timing().lapses).toEqual([{ event: 'clock', ms: YEAR }]);
});
