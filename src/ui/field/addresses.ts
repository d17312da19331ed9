import { href } from '../shell/route';

export const overviewAddress = (study: string) => href('/study/:study', { study });

export const resumeAddress = (study: string, uuid: string) =>
  `${href('/interview/:study', { study })}?case=${uuid}`;

/** Takes the parameters of a start link. Empty ones are left out. */
export function startAddress(study: string, parameters: Record<string, string> = {}): string {
  const link = new URLSearchParams(Object.entries(parameters).filter(([, value]) => value !== ''));
  return `${href('/interview/:study', { study })}?${new URLSearchParams({ start: link.toString() })}`;
}
