const PROBE_MS = 4000;

/**
 * Leaves the app for an http(s) address if its host answers. Otherwise the goodbye page stays, with the link.
 * A device on a network without internet calls itself online, hence the probe. It asks for the host's root,
 * since a visit to the address itself may count a respondent.
 */
export async function followIfReachable(address: string, stillWanted: () => boolean): Promise<void> {
  if (!navigator.onLine || !/^https?:\/\//i.test(address)) return;
  try {
    await fetch(new URL(address).origin, {
      method: 'HEAD',
      mode: 'no-cors',
      cache: 'no-store',
      credentials: 'omit',
      referrerPolicy: 'no-referrer',
      signal: AbortSignal.timeout(PROBE_MS),
    });
  } catch {
    return;
  }
  if (stillWanted()) location.assign(address);
}
