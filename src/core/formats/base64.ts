const BYTES_PER_CALL = 0x8000;

export function toBase64(bytes: Uint8Array): string {
  const runs: string[] = [];
  for (let at = 0; at < bytes.length; at += BYTES_PER_CALL)
    runs.push(String.fromCharCode(...bytes.subarray(at, at + BYTES_PER_CALL)));
  return btoa(runs.join(''));
}

export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < binary.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}
