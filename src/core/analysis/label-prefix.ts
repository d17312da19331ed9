const SEPARATORS = /^(?:[\s:,_]|[-–](?!\d))+|[\s:,_–-]+$/g;
const WORD_CHARACTER = /[\p{L}\p{N}\p{M}'’]/u;
const MIN_PREFIX_LENGTH = 3;

const stripped = (text: string) => text.replace(SEPARATORS, '');

/** Splits off what a battery's labels share: up to the first colon or line break, and only whole words. */
export function splitPrefix(labels: readonly string[]): { prefix: string; rests: string[] } {
  const none = { prefix: '', rests: [...labels] };
  const [first = [], ...others] = labels.map((label) => [...label]);
  let length = first.findIndex((character, at) => others.some((other) => other[at] !== character));
  if (length < 0) return none;

  const colon = first.slice(0, length).findIndex((character) => character === ':' || character === '\n');
  const isWordAt = (label: string[], at: number) => WORD_CHARACTER.test(label[at] ?? '');
  if (colon >= 0) length = colon;
  else if ([first, ...others].some((label) => isWordAt(label, length))) {
    while (isWordAt(first, length - 1)) length--;
    while (/[([„“"«]/.test(first[length - 1] ?? '')) length--;
  }

  const prefix = stripped(first.slice(0, length).join(''));
  const rests = [first, ...others].map((label) => stripped(label.slice(length).join('')));
  return prefix.length < MIN_PREFIX_LENGTH || rests.includes('') ? none : { prefix, rests };
}
