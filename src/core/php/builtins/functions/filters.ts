import { compilePattern, findMatch } from '../../regex/patterns';
import { PhpArray } from '../../values/array';
import { numericString, toFloat, toInt, toString } from '../../values/convert';
import { Float, isInt, isNumber, type Value } from '../../values/value';
import { FLAGS } from '../constants';
import { define } from '../define';

const { INT, BOOL, FLOAT, REGEXP, URL, EMAIL } = FLAGS.FILTER_VALIDATE;
const MAX_ADDRESS_LENGTH = 320;
const HOST_LABEL = /^[a-z\d]([a-z\d-]{0,61}[a-z\d])?$/i;

function isEmail(text: string): boolean {
  const [, local, host] =
    /^([\w!#$%&'*+/=?^`{|}~.-]{1,64})@(.+\.[a-z][^.]*)$/i.exec(text.slice(0, MAX_ADDRESS_LENGTH)) ?? [];
  return text.length <= MAX_ADDRESS_LENGTH && !!local?.split('.').every(Boolean) && isHost(host);
}

function isHost(host: string | undefined): boolean {
  return !!host?.split('.').every((label) => HOST_LABEL.test(label));
}

function isUrl(text: string): boolean {
  const host = /^[a-z][a-z\d+.-]*:\/\/(?:[^/@]*@)?([^/:?#]+)(?::\d+)?(?:[/?#]|$)/i.exec(text)?.[1];
  return !/[^!-~]/.test(text) && (isHost(host) || text.startsWith('mailto:'));
}

/** Undefined if the text does not pass. */
function filtered(
  text: string,
  filter: number,
  option: (name: string) => Value | undefined,
): Value | undefined {
  const trimmed = text.trim().toLowerCase();
  if (filter === INT || filter === FLOAT) {
    const number = numericString(trimmed.replace(toString(option('decimal') ?? '.'), '.'));
    if (number === undefined || (filter === INT && !(isInt(number) && /^[+-]?(0|[1-9]\d*)$/.test(trimmed))))
      return undefined;
    const near = toFloat(number);
    if (near < toFloat(option('min_range') ?? number) || near > toFloat(option('max_range') ?? number))
      return undefined;
    return filter === INT ? number : new Float(near);
  }
  if (filter === BOOL)
    return /^(1|true|on|yes)$/.test(trimmed) || (/^(0|false|off|no|)$/.test(trimmed) ? false : undefined);
  if (filter === FLAGS.FILTER.SANITIZE_NUMBER_INT) return text.replace(/[^\d+-]/g, '');
  if (filter === REGEXP) {
    const pattern = compilePattern('filter_var', toString(option('regexp') ?? ''));
    return pattern && findMatch(pattern, text, 0) ? text : undefined;
  }
  return (filter === EMAIL ? isEmail(text) : filter !== URL || isUrl(text)) ? text : undefined;
}

export default [
  define(
    'filter_var(mixed $value, int $filter=, array|int $options=)',
    (value, filter = FLAGS.FILTER.DEFAULT, settings = 0) => {
      const options = settings instanceof PhpArray ? settings.get('options') : undefined;
      const option = (name: string) => (options instanceof PhpArray ? options.get(name) : undefined);
      const flags = Number(toInt(settings instanceof PhpArray ? (settings.get('flags') ?? 0) : settings));
      const isScalar = value === null || typeof value !== 'object' || isNumber(value);
      const result = isScalar ? filtered(toString(value), filter, option) : undefined;
      return result ?? option('default') ?? (flags & FLAGS.FILTER.NULL_ON_FAILURE ? null : false);
    },
  ),
];
