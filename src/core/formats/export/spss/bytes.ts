import { joinChunks, utf8, type Chunk } from '../writer';

export const SPACE = 0x20;

export function int32s(...values: number[]): Chunk {
  const view = new DataView(new ArrayBuffer(values.length * 4));
  values.forEach((value, at) => view.setInt32(at * 4, value, true));
  return new Uint8Array(view.buffer);
}

export function float64s(...values: number[]): Chunk {
  const view = new DataView(new ArrayBuffer(values.length * 8));
  values.forEach((value, at) => view.setFloat64(at * 8, value, true));
  return new Uint8Array(view.buffer);
}

/** UTF-8 of at most `maxBytes`, cut between characters and marked as cut. */
export function clipped(text: string, maxBytes: number, mark = '…'): Chunk {
  const whole = utf8(text);
  if (whole.length <= maxBytes) return whole;
  const room = new Uint8Array(maxBytes - utf8(mark).length);
  const { written } = new TextEncoder().encodeInto(text, room);
  return joinChunks([room.subarray(0, written), utf8(mark)]);
}

export function roundUp(length: number, multiple: number): number {
  return Math.ceil(length / multiple) * multiple;
}

export function padded(bytes: Uint8Array, length: number): Chunk {
  const result = new Uint8Array(length).fill(SPACE);
  result.set(bytes);
  return result;
}
