/** A reading of a device's wall clock. */
export interface Moment {
  ms: number;
  /** Minutes east of UTC. */
  offsetMinutes: number;
}

const MS_PER_DAY = 86_400_000;

export function momentAt(ms: number): Moment {
  return { ms, offsetMinutes: 0 - new Date(ms).getTimezoneOffset() };
}

/** The time on the device's own clock, as SoSci writes it: `2025-05-07 15:03:31`. */
export function formatMoment({ ms, offsetMinutes }: Moment): string {
  return new Date(ms + offsetMinutes * 60_000).toISOString().slice(0, 19).replace('T', ' ');
}

export function startOfDay({ ms, offsetMinutes }: Moment): Moment {
  const offsetMs = offsetMinutes * 60_000;
  return { ms: Math.floor((ms + offsetMs) / MS_PER_DAY) * MS_PER_DAY - offsetMs, offsetMinutes };
}
