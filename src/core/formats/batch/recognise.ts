// Share sheets and mail programs rename files, so a file's kind is read from its first bytes.

/** The first member of every zip that this folder writes. */
export const HEADER_MEMBER = 'canvass-sync.json';
export const AGE_LABEL = 'AGE ENCRYPTED FILE';
export const PLAIN_LABEL = 'CANVASS SYNC FILE';

const ZIP_NAME_OFFSET = 30;
const SNIFFED_BYTES = 1024;

/** Notepad may have saved a text again as UTF-16. */
export function decodeText(bytes: Uint8Array): string {
  const encoding =
    bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding).decode(bytes);
}

const holdsAt = (bytes: Uint8Array, offset: number, text: string) =>
  [...text].every((letter, at) => bytes[offset + at] === letter.charCodeAt(0));

export function formOf(bytes: Uint8Array): 'zip' | 'age' | 'text' | undefined {
  if (holdsAt(bytes, 0, 'PK')) return holdsAt(bytes, ZIP_NAME_OFFSET, HEADER_MEMBER) ? 'zip' : undefined;
  if (holdsAt(bytes, 0, 'age-encryption.org/')) return 'age';
  const start = decodeText(bytes.subarray(0, SNIFFED_BYTES)).trimStart();
  return [AGE_LABEL, PLAIN_LABEL].some((label) => start.startsWith(`-----BEGIN ${label}`))
    ? 'text'
    : undefined;
}

/** Whether this is a batch, a return file or a join file, whole or not. Its first kilobyte is enough. */
export const isSyncFile = (bytes: Uint8Array) => formOf(bytes) !== undefined;
