import { tallyOfCodes, type Numbers } from './tally';

const asBytes = new WeakMap<Numbers, Int8Array | undefined>();

/** Undefined unless every valid value fits a byte. A gap becomes 0. */
function bytesOf(values: Numbers): Int8Array | undefined {
  if (!asBytes.has(values)) {
    const fits = tallyOfCodes(values)?.values.every((code) => Math.abs(code) < 128);
    asBytes.set(values, fits ? new Int8Array(values) : undefined);
  }
  return asBytes.get(values);
}

function pickBytes(bytes: Int8Array, rows: Uint32Array): Int8Array {
  const picked = new Int8Array(rows.length);
  for (let at = 0; at < rows.length; at++) picked[at] = bytes[rows[at] as number] as number;
  return picked;
}

/** The values in these rows, none of which is a gap. Codes come as bytes, since fresh memory costs more than any sum. */
export function pick(values: Numbers, rows: Uint32Array): Numbers {
  const bytes = bytesOf(values);
  if (bytes) return pickBytes(bytes, rows);
  const picked = new Float64Array(rows.length);
  for (let at = 0; at < rows.length; at++) picked[at] = values[rows[at] as number] as number;
  return picked;
}
