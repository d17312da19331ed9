import type { Invitation } from '../../core/formats/batch/join';
import { table, transaction } from '../database';

/** This device's part in a study's sync. It holds credentials and keys, and enters no backup. */
export interface Membership extends Pick<Invitation, 'remote' | 'keys'> {
  study: string;
  /** Absent until the device joins a team or leads one. */
  role?: 'office' | 'tablet';
  sender: string;
  officeKey?: string;
  /** Whether it exchanges by itself while there is a network. */
  automatic: boolean;
  lastBatch: number;
  /** The change numbers up to which everything has gone each way. */
  uploadedThrough: number;
  handedThrough: number;
  /** What travelled at the last packing. When that changes, the cases up to `through` are pooled again. */
  policy?: { signature: string; through: number };
  /** What its last uploaded batch told the office. */
  announced?: { version: string; ms: number };
  /** The last return file taken from, or made by, each office. */
  returns: Record<string, number>;
  /** The digests of what the last return file said, so that only a change is applied. */
  ordered: { version?: string; sample?: string };
  /** The digest of the office's last return file on the remote. */
  published?: string;
  exchangedMs?: number;
  /** How recent the counts of the other devices are. */
  pooledMs?: number;
}

export const memberships = table<Membership>('remotes');

export function updateMembership(
  study: string,
  changes: Partial<Membership> | ((before: Membership) => Partial<Membership>),
): Promise<Membership> {
  return transaction(async () => {
    const before = (await memberships.get(study)) ?? {
      ...{ study, sender: crypto.randomUUID().slice(-12), automatic: true },
      ...{ lastBatch: 0, uploadedThrough: 0, handedThrough: 0, returns: {}, ordered: {} },
    };
    const after = { ...before, ...(typeof changes === 'function' ? changes(before) : changes) };
    await memberships.put(after);
    return after;
  });
}

export const membershipOf = async (study: string) =>
  (await memberships.get(study)) ?? updateMembership(study, {});

export const privateKeysOf = ({ officeKey, keys }: Membership) => [officeKey ?? [], keys?.team ?? []].flat();
