import { noteChange } from './activity.svelte';
import { syncIfAutomatic } from './start';

/** For a change that the tablets are to hear of. */
export async function announce(study: string, change: Promise<unknown>): Promise<void> {
  await change;
  noteChange(study);
  syncIfAutomatic();
}
