/**
 * The locales found so far. It begins with SoSci's own codes, for informal German and for the Chinese scripts, and
 * with the app's own languages, for which the first page then need not wait for the browser's locale data.
 */
const locales = new Map([
  ['eng', 'en'],
  ['ger', 'de'],
  ['deu', 'de'],
  ['chs', 'zh-Hans'],
  ['cht', 'zh-Hant'],
]);

const RIGHT_TO_LEFT_SCRIPTS = new Set(['Arab', 'Hebr', 'Thaa', 'Syrc', 'Nkoo', 'Adlm', 'Rohg']);

/** The tag for `lang` attributes and `Intl`: `ger` gives `de`. */
export function localeOf(language: string): string {
  const locale = locales.get(language) ?? new Intl.Locale(language).toString();
  locales.set(language, locale);
  return locale;
}

export function directionOf(language: string): 'ltr' | 'rtl' {
  const locale = localeOf(language);
  if (locale === 'en' || locale === 'de') return 'ltr';
  const { script = '' } = new Intl.Locale(locale).maximize();
  return RIGHT_TO_LEFT_SCRIPTS.has(script) ? 'rtl' : 'ltr';
}

/** What the language calls itself. */
export function nativeName(language: string): string {
  const locale = localeOf(language);
  return new Intl.DisplayNames([locale], { type: 'language' }).of(locale) ?? language;
}
