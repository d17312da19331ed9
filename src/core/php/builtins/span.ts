/** The start and end that PHP's offset and length select; either counts from the end if it is negative. */
export function span(size: number, offset: number, length = size): [start: number, end: number] {
  const start = offset < 0 ? Math.max(size + offset, 0) : Math.min(offset, size);
  return [start, length < 0 ? Math.max(size + length, start) : Math.min(start + length, size)];
}
