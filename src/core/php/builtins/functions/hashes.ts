import { hmac } from '@noble/hashes/hmac.js';
import { md5, sha1 } from '@noble/hashes/legacy.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { crc32 } from '../../../crc32';
import { spend } from '../../context';
import { byteCodes } from '../../values/bytes';
import { define, demand } from '../define';
import { hexByte } from '../text';

const ALGORITHMS = new Map(Object.entries({ md5, sha1, sha256 }));
const STEPS_PER_HASH = 150;

function digest(name: string, bytes: string, isBinary?: boolean, key?: string): string {
  if (name === 'crc32b') return checksumOf(bytes).toString(16).padStart(8, '0');
  const algorithm = ALGORITHMS.get(name.toLowerCase());
  demand(algorithm !== undefined, 'hash #1 ($algo)', 'must be md5, sha1, sha256 or crc32b');
  spend(STEPS_PER_HASH * (key === undefined ? 1 : 4) + bytes.length + (key?.length ?? 0));
  const codes =
    key === undefined ? algorithm(byteCodes(bytes)) : hmac(algorithm, byteCodes(key), byteCodes(bytes));
  const result = String.fromCharCode(...codes);
  return isBinary ? result : [...result].map(hexByte).join('');
}

function checksumOf(bytes: string): number {
  spend(bytes.length);
  return crc32(byteCodes(bytes));
}

export default [
  define('md5(string $string, bool $binary=)', (bytes, isBinary) => digest('md5', bytes, isBinary)),
  define('sha1(string $string, bool $binary=)', (bytes, isBinary) => digest('sha1', bytes, isBinary)),
  define('crc32(string $string)', checksumOf),
  define('hash(string $algo, string $data, bool $binary=)', digest),
  define('hash_hmac(string $algo, string $data, string $key, bool $binary=)', (name, bytes, key, isBinary) =>
    digest(name, bytes, isBinary, key),
  ),
  define('hash_equals(string $known_string, string $user_string)', (known, given) => known === given),
];
