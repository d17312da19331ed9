import { checkLength, running, spend } from '../../context';
import { PhpArray } from '../../values/array';
import { Float, wrapInt, type Int } from '../../values/value';
import { define, demand } from '../define';

const WORD = 2 ** 32;
const MAX_RANDOM = 2 ** 31 - 1;
const STEPS_PER_DRAW = 5;

/** MT19937 (Matsumoto and Nishimura, 1998), so that a seeded script draws what it draws in PHP. */
function mersenneTwister(seed: number): () => number {
  const size = 624;
  const state = new Uint32Array(size);
  const at = (index: number) => state[index % size] ?? 0;
  spend(size);
  state[0] = seed;
  for (let index = 1; index < size; index++)
    state[index] = Math.imul(1812433253, at(index - 1) ^ (at(index - 1) >>> 30)) + index;
  let next = 0;
  return () => {
    const mixed = (at(next) & 0x80000000) | (at(next + 1) & 0x7fffffff);
    let word = (state[next % size] = at(next + 397) ^ (mixed >>> 1) ^ (mixed & 1 ? 0x9908b0df : 0));
    next++;
    word ^= word >>> 11;
    word ^= (word << 7) & 0x9d2c5680;
    word ^= (word << 15) & 0xefc60000;
    return (word ^ (word >>> 18)) >>> 0;
  };
}

/** From 0 up to but not including `count`, which is at most 2^32. */
function below(count: number, seededWord = running().seededWord): number {
  spend(STEPS_PER_DRAW);
  if (!seededWord) return Math.floor(running().host.random() * count);
  for (;;) {
    const word = seededWord();
    if (word < WORD - (WORD % count)) return word % count;
  }
}

function between(min: Int, max: Int, draw = below): Int {
  const count = BigInt(max) - BigInt(min) + 1n;
  const offset =
    count <= WORD ? BigInt(draw(Number(count))) : (BigInt(draw(WORD)) | (BigInt(draw(WORD)) << 32n)) % count;
  return wrapInt(BigInt(min) + offset);
}

const unseeded = (count: number) => Math.floor(running().host.random() * count);
const next31Bits = () => below(WORD) >>> 1;

function shuffled<Item>(items: Item[]): Item[] {
  for (let last = items.length - 1; last > 0; last--) {
    const other = below(last + 1);
    [items[last], items[other]] = [items[other] as Item, items[last] as Item];
  }
  return items;
}

function randomKeys(array: PhpArray, count = 1) {
  demand(array.size > 0, 'array_rand #1 ($array)', 'cannot be empty');
  demand(
    count > 0 && count <= array.size,
    'array_rand #2 ($num)',
    'must be between 1 and the number of elements in argument #1 ($array)',
  );
  if (count === 1) {
    const position = below(array.size);
    return (array.size === array.end ? array.keyAt(position) : array.keys()[position]) ?? null;
  }
  const picksTheRest = count > array.size >> 1;
  const picked = new Set<number>();
  while (picked.size < (picksTheRest ? array.size - count : count)) picked.add(below(array.size));
  return PhpArray.list(array.keys().filter((_, position) => picked.has(position) !== picksTheRest));
}

const hex = (number: number, width: number) => Math.floor(number).toString(16).padStart(width, '0');

export default [
  define('mt_rand(long $min=, long $max=)', (min, max) => {
    if (min === undefined || max === undefined) return next31Bits();
    demand(max >= min, 'mt_rand #2 ($max)', 'must be greater than or equal to argument #1 ($min)');
    return between(min, max);
  }),
  define('rand(long $min=, long $max=)', (min, max) => {
    if (min === undefined || max === undefined) return next31Bits();
    return max < min ? between(max, min) : between(min, max);
  }),
  define('random_int(long $min, long $max)', (min, max) => {
    demand(min <= max, 'random_int #1 ($min)', 'must be less than or equal to argument #2 ($max)');
    return between(min, max, unseeded);
  }),
  define('mt_srand|srand(?long $seed=, int $mode=)', (seed) => {
    running().seededWord =
      seed === undefined ? undefined : mersenneTwister(Number(BigInt.asUintN(32, BigInt(seed))));
    return null;
  }),
  define('mt_getrandmax|getrandmax()', () => MAX_RANDOM),
  define('lcg_value()', () => new Float(running().host.random())),
  define('random_bytes(int $length)', (length) => {
    demand(length > 0, 'random_bytes #1 ($length)', 'must be greater than 0');
    checkLength(length);
    spend(length * STEPS_PER_DRAW);
    return Array.from({ length }, () => String.fromCharCode(unseeded(256))).join('');
  }),
  define('uniqid(string $prefix=, bool $more_entropy=)', (prefix = '', longer) => {
    const { host } = running();
    return (
      prefix +
      hex(host.clock.ms / 1000, 8) +
      hex(unseeded(2 ** 20), 5) +
      (longer ? (host.random() * 9).toFixed(8) : '')
    );
  }),
  define('shuffle(array &$array)', (array) => {
    array.become(PhpArray.list(shuffled(array.values())));
    return true;
  }),
  define('str_shuffle(string $string)', (bytes) => shuffled(bytes.split('')).join('')),
  define('array_rand(array $array, int $num=)', randomKeys),
];
