// A second record of the CASE numbers given out, for a browser that loses its database but not its other storage.
const PREFIX = 'canvass.lastCase.';

export function lastCaseOf(study: string): number {
  try {
    return Number(localStorage.getItem(PREFIX + study)) || 0;
  } catch {
    return 0;
  }
}

export function noteCase(study: string, number: number): void {
  try {
    if (number > lastCaseOf(study)) localStorage.setItem(PREFIX + study, String(number));
  } catch {
    // The database has the number too.
  }
}

/** The studies that have had an interview here. */
export function interviewedStudies(): string[] {
  try {
    return Object.keys(localStorage).flatMap((key) =>
      key.startsWith(PREFIX) ? key.slice(PREFIX.length) : [],
    );
  } catch {
    return [];
  }
}

export function forgetStudy(study: string): void {
  localStorage.removeItem(PREFIX + study);
}
