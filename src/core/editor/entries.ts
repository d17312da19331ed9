// Options, items and slips as they stand in a study file. Their codes stay the same whatever an editor does to the list.
import { isBareText } from '../study/question-types/common-keys';
import { asList, asMap } from './tree';

export type Entry = { code: number } & Record<string, unknown>;

/** Residual options count down from -1. */
export type Sign = 1 | -1;

export function readEntries(list: unknown, sign: Sign): Entry[] {
  return asList(list).map((entry, index) => {
    const keys = isBareText(entry) ? { text: entry } : asMap(entry);
    return { ...keys, code: Number('code' in keys ? keys.code : sign * (index + 1)) };
  });
}

/** The shortest form: a code is written only where it is not the position. */
export function writeEntries(entries: Entry[], sign: Sign): unknown[] {
  return entries.map(({ code, ...keys }, index) => {
    if (code !== sign * (index + 1)) return { code, ...keys };
    return Object.keys(keys).every((key) => key === 'text') ? (keys.text ?? '') : { text: '', ...keys };
  });
}

/** Adds entries under codes that neither the list nor an earlier version has used. */
export function withAdded(entries: Entry[], texts: unknown[], sign: Sign, highestUsed = 0): Entry[] {
  let last = entries.reduce((highest, { code }) => Math.max(highest, Math.abs(code)), highestUsed);
  const nextCode = () => (last += sign < 0 && last === 8 ? 2 : 1) * sign;
  return [...entries, ...texts.map((text) => ({ code: nextCode(), text }))];
}

/** The lines of a pasted list, without bullets. */
export function linesOf(pasted: string): string[] {
  return pasted
    .split(/\r\n?|\n/)
    .map((line) => line.replace(/^\s*[•◦▪○☐*–-]\s+/, '').trim())
    .filter(Boolean);
}
