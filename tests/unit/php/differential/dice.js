/** Seeded choices (mulberry32), so that a seed always gives the same programs. */
export function dice(seed) {
  const below = (count) => {
    seed = (seed + 0x6d2b79f5) | 0;
    let mixed = Math.imul(seed ^ (seed >>> 15), 1 | seed);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return Math.floor((((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32) * count);
  };
  const pick = (options) => {
    const option = options[below(options.length)];
    return typeof option === 'function' ? option() : option;
  };
  const several = (least, most, make) => Array.from({ length: least + below(most - least + 1) }, make);
  return { below, pick, several };
}
