import { Refusal } from '../../refusal';
import { AGE_LABEL, decodeText, formOf, PLAIN_LABEL } from './recognise';

/** age's armor is strict PEM, with 64 characters a line. */
const BYTES_PER_LINE = 48;

export const DAMAGED = 'The file is damaged or incomplete. Copy it again from where it came.';

export function base64Lines(bytes: Uint8Array): string[] {
  return Array.from({ length: Math.ceil(bytes.length / BYTES_PER_LINE) }, (_, line) =>
    btoa(String.fromCharCode(...bytes.subarray(line * BYTES_PER_LINE, (line + 1) * BYTES_PER_LINE))),
  );
}

/** It passes over white space, and throws on anything else that is not Base64. */
export function fromBase64(text: string): Uint8Array {
  const letters = atob(text.replace(/\s+/g, ''));
  const bytes = new Uint8Array(letters.length);
  for (let at = 0; at < bytes.length; at += 1) bytes[at] = letters.charCodeAt(at);
  return bytes;
}

/** Chrome's share sheet takes text files but no zip. The text form of an encrypted file is age's own armor. */
export function toTextForm(bytes: Uint8Array): Uint8Array {
  const label = formOf(bytes) === 'age' ? AGE_LABEL : PLAIN_LABEL;
  const lines = [`-----BEGIN ${label}-----`, ...base64Lines(bytes), `-----END ${label}-----`, ''];
  return new TextEncoder().encode(lines.join('\n'));
}

export function fromTextForm(bytes: Uint8Array): Uint8Array {
  const [, , body, end, ...rest] = decodeText(bytes).split('-----', 6);
  if (body === undefined || !end?.startsWith('END ')) throw new Refusal(DAMAGED);
  if (rest.length > 1) throw new Refusal('The file holds several files in a row. Open each by itself.');
  try {
    return fromBase64(body);
  } catch {
    throw new Refusal(DAMAGED);
  }
}
