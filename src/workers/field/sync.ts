import { memberships } from '../../storage/sync/membership';

/** For the interviewer's home, which does not start the sync worker. */
export async function teamState(study: string) {
  const { role, remote, pooledMs } = (await memberships.get(study)) ?? {};
  return { role, hasRemote: remote !== undefined, pooledMs };
}
