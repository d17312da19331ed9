import { openContainer, type Container } from '../core/formats/batch/container';
import { Refusal } from '../core/refusal';
import { privateKeysOf, type Membership } from '../storage/sync/membership';
import type { Link } from './link';

export interface Progress {
  step: 'sending' | 'fetching';
  done: number;
  total: number;
}

/** One exchange of one study with its remote. */
export interface Session {
  study: string;
  /** As it was when the exchange began. */
  membership: Membership;
  link: Link;
  report(progress: Progress): void;
}

/** Whoever runs the storage could write a plain file, but not one encrypted to keys that they have never seen. */
export async function openStored(bytes: Uint8Array, membership: Membership): Promise<Container> {
  const container = await openContainer(bytes, privateKeysOf(membership));
  if (membership.keys && !container.wasEncrypted) {
    throw new Refusal(
      'It is not encrypted, although this study has a key. If you trust it, download it and open it here as a file.',
    );
  }
  return container;
}

export function refuseForeign(found: { study: string }, study: string): void {
  if (found.study !== study)
    throw new Refusal(`It belongs to the study "${found.study}", not to "${study}".`);
}
