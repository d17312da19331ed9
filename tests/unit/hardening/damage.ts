// Seeded damage to bytes, texts and data. FUZZ=20 makes a run twenty times as long, and SEED another one.
import fc from 'fast-check';
import { expect } from 'vitest';
import { Refusal } from '../../../src/core/refusal';

export const runs = (count) => ({
  seed: Number(process.env.SEED ?? 9),
  numRuns: count * Number(process.env.FUZZ ?? 1),
});

/** Gives nothing for a refusal, and throws any other error. */
export async function unlessRefused(read) {
  try {
    return await read();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    expect(error.message).toMatch(/\w+ \w+/);
  }
}

/** Cuts, overwrites, repeats and inserts, up to four times. `tokens` are texts that mean something in the format. */
export function damagedBytes(bytes, tokens = ['\0']) {
  const place = fc.nat(bytes.length);
  const insertion = fc.oneof(
    fc.uint8Array({ maxLength: 3 }),
    fc.constantFrom(...tokens).map((token) => Buffer.from(token)),
    fc.tuple(place, fc.nat(80)).map(([from, length]) => bytes.subarray(from, from + length)),
  );
  const removal = fc.oneof({ arbitrary: fc.nat(4), weight: 9 }, { arbitrary: place, weight: 1 });
  const apply = (file, [at, removed, inserted]) =>
    Buffer.concat([file.subarray(0, at), inserted, file.subarray(at + removed)]);
  return fc
    .array(fc.tuple(place, removal, insertion), { minLength: 1, maxLength: 4 })
    .map((edits) => new Uint8Array(edits.reduce(apply, bytes)));
}

function pathsIn(value, path = []) {
  const inner = typeof value === 'object' && value !== null ? Object.entries(value) : [];
  return [path, ...inner.flatMap(([key, part]) => pathsIn(part, [...path, key]))];
}

const at = (value, path) => path.reduce((part, key) => part?.[key], value);

function withReplaced(value, [key, ...rest], replacement) {
  if (key === undefined) return replacement;
  if (typeof value !== 'object' || value === null) return value;
  return Object.assign(Array.isArray(value) ? [...value] : { ...value }, {
    [key]: withReplaced(value[key], rest, replacement),
  });
}

const AWKWARD = [
  undefined,
  null,
  0,
  -1,
  -9,
  0.5,
  1e9,
  1e300,
  '',
  ' ',
  'constructor',
  'end',
  true,
  [],
  {},
  [[]],
];

/** Replaces up to three parts by something awkward, or by another part. */
export function damagedData(data) {
  const path = fc.constantFrom(...pathsIn(data).slice(1));
  const replacement = fc.oneof(
    fc.constantFrom(...AWKWARD),
    fc.integer({ min: -2, max: 12 }),
    path.map((other) => at(data, other)),
  );
  return fc
    .array(fc.tuple(path, replacement), { minLength: 1, maxLength: 3 })
    .map((edits) => edits.reduce((value, [where, part]) => withReplaced(value, where, part), data));
}
