// A shown text as it stands in a study file: a string, or a map by language.
import { plainText } from '../html';
import { isMap } from '../study/shapes';
import { asString } from './tree';

/** A string counts as written in the study's first language. */
export function wordingOf(text: unknown, language: string, first: string): string {
  return asString(isMap(text) ? text[language] : language === first ? text : undefined);
}

/** Undefined once no language has a wording. */
export function withWording(text: unknown, language: string, first: string, wording: string): unknown {
  const all = { ...(isMap(text) ? text : { [first]: asString(text) }), [language]: wording };
  const filled = Object.entries(all).filter(([, given]) => given !== '');
  if (filled.length === 0) return undefined;
  return !isMap(text) && language === first ? wording : Object.fromEntries(filled);
}

/** One line of plain text, in whichever language has one. */
export function excerptOf(text: unknown, language: string): string {
  return plainText(
    asString(isMap(text) ? (text[language] ?? Object.values(text)[0]) : text).slice(0, 1000),
  ).slice(0, 120);
}

const hasNoMarkup = (html: string) => !/<(?!br>\n)[a-z/!]/i.test(html);

/** In a text without markup, the line breaks that someone types are kept as `<br>`, and shown as line breaks again. */
export const toTyped = (html: string) => (hasNoMarkup(html) ? html.replaceAll('<br>\n', '\n') : html);
export const fromTyped = (typed: string) =>
  /<[a-z/!]/i.test(typed) ? typed : typed.replaceAll('\n', '<br>\n');
