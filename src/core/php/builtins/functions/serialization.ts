import { deeper, spend } from '../../context';
import { PhpArray } from '../../values/array';
import { toArray, toInt, toKey } from '../../values/convert';
import { formatFloat } from '../../values/float-format';
import { fail, PhpObject } from '../../values/object';
import { Callable, Float, isInt, type Value } from '../../values/value';
import { define } from '../define';
import { joined } from '../text';

const STEPS_PER_VALUE = 15;
const OBJECT = 'O:8:"stdClass"';

function serialize(value: Value, depth = 0): string {
  spend(STEPS_PER_VALUE + (typeof value === 'string' ? value.length / 8 : 0));
  if (value === null) return 'N;';
  if (typeof value === 'boolean') return `b:${Number(value)};`;
  if (isInt(value)) return `i:${value};`;
  if (typeof value === 'string') return `s:${value.length}:"${value}";`;
  if (value instanceof Float) return `d:${formatFloat(value.value)};`;
  if (value instanceof Callable) fail('Exception', "Serialization of 'Closure' is not allowed");
  const array = toArray(value);
  const members = array.entries().flatMap((entry) => entry.map((part) => serialize(part, deeper(depth))));
  return `${value instanceof PhpObject ? OBJECT : 'a'}:${array.size}:{${joined(members)}}`;
}

function unserialize(data: string): Value {
  const pattern = /N;|([bid]):([^;]{1,40});|(s):(\d+):"|(a|O:8:"stdClass"):(\d+):\{/y;
  const skip = (text: string) => data.startsWith(text, (pattern.lastIndex += text.length) - text.length);

  function parse(depth: number): Value | undefined {
    spend(STEPS_PER_VALUE);
    const [all, type, text = ''] = pattern.exec(data)?.filter(Boolean) ?? [];
    if (!type) return all ? null : undefined;
    if (type === 'b') return text === '1';
    if (type === 'i') return toInt(text);
    if (type === 'd') return new Float(Number(text.replace('INF', 'Infinity')));
    if (type === 's') {
      const bytes = data.slice(pattern.lastIndex, (pattern.lastIndex += Number(text)));
      return skip('";') ? bytes : undefined;
    }
    const array = new PhpArray();
    for (let left = Number(text); left > 0; left--) {
      const key = parse(deeper(depth));
      const value = isInt(key) || typeof key === 'string' ? parse(deeper(depth)) : undefined;
      if (key === undefined || value === undefined) return undefined;
      array.set(toKey(key), value);
    }
    return skip('}') ? (type === OBJECT ? new PhpObject('stdClass', array) : array) : undefined;
  }

  const value = parse(0);
  return value === undefined ? false : value;
}

export default [
  define('serialize(mixed $value)', serialize),
  define('unserialize(string $data, array $options=)', unserialize),
];
