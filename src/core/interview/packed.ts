import type { Plain } from '../php/host';

/** A script's value as plain JSON. */
export type Packed = null | boolean | number | string | Packed[] | { entries: [string | number, Packed][] };

export function pack(value: Plain): Packed {
  if (value instanceof Map) return { entries: Array.from(value, ([key, entry]) => [key, pack(entry)]) };
  if (Array.isArray(value)) return value.map(pack);
  return typeof value === 'number' && !Number.isFinite(value) ? null : value;
}

export function unpack(value: Packed): Plain {
  if (Array.isArray(value)) return value.map(unpack);
  if (typeof value !== 'object' || value === null) return value;
  return new Map(value.entries.map(([key, entry]) => [key, unpack(entry)]));
}
