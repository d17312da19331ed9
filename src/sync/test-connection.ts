import type { RemoteSettings } from '../core/formats/batch/remote-settings';
import { putVerified, remoteAt } from './link';
import { RemoteFailure, type FailureKind, type Remote } from './remote';

export type Connection =
  { works: true; mayDelete: boolean } | { works: false; kind: FailureKind; detail: string };

const PROBE_TIMEOUT_MS = 10_000;
const PROBE = { folder: 'test', name: 'connection.txt' };

/** A request in this mode succeeds on any reply, with CORS headers or without. */
function answers(address: string): Promise<boolean> {
  const signal = AbortSignal.timeout(PROBE_TIMEOUT_MS);
  return fetch(address, {
    method: 'HEAD',
    mode: 'no-cors',
    cache: 'no-store',
    credentials: 'omit',
    signal,
  }).then(
    () => true,
    () => false,
  );
}

async function tryEverything(remote: Remote): Promise<Connection> {
  const path = `${PROBE.folder}/${PROBE.name}`;
  await remote.check();
  await putVerified(
    remote,
    path,
    new TextEncoder().encode('Canvass tested its connection. This file can go.\n'),
  );
  const listed = await remote.list(PROBE.folder);
  if (!listed.some(({ name }) => name === PROBE.name)) throw new RemoteFailure('unverified');
  const mayDelete = await remote.remove(path).then(
    () => true,
    () => false,
  );
  return { works: true, mayDelete };
}

function attempt(remote: Remote): Promise<Connection> {
  return tryEverything(remote).catch((error: unknown) => {
    if (!(error instanceof RemoteFailure)) throw error;
    return { works: false, kind: error.kind, detail: error.detail };
  });
}

/**
 * Lists, writes, reads back and deletes. A browser gives one and the same error for no network, no such host and
 * missing CORS, so it tells them apart by who else answers: the storage without CORS, or the app's own host.
 */
export async function testConnection(
  settings: RemoteSettings,
  study: string,
  appAddress: string,
): Promise<Connection> {
  const remote = remoteAt(settings, study);
  const isSilent = (result: Connection) => !result.works && result.kind === 'unreachable';
  const first = await attempt(remote);
  if (!isSilent(first)) return first;
  if (!(await answers(settings.address))) {
    return { works: false, kind: (await answers(appAddress)) ? 'unreachable' : 'offline', detail: '' };
  }
  const second = await attempt(remote);
  return isSilent(second) ? { works: false, kind: 'cors', detail: '' } : second;
}
