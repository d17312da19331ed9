/** SoSci's own codes, for the informal German and for Chinese scripts, which ISO 639-2 does not tell apart. */
const SOSCI_LOCALES = new Map([
  ['deu', 'de'],
  ['chs', 'zh-Hans'],
  ['cht', 'zh-Hant'],
]);

const RIGHT_TO_LEFT_SCRIPTS = new Set(['Arab', 'Hebr', 'Thaa', 'Syrc', 'Nkoo', 'Adlm', 'Rohg']);

/** The tag for `lang` attributes and `Intl`: `ger` gives `de`. */
export function localeOf(language: string): string {
  return SOSCI_LOCALES.get(language) ?? new Intl.Locale(language).toString();
}

export function directionOf(language: string): 'ltr' | 'rtl' {
  const { script = '' } = new Intl.Locale(localeOf(language)).maximize();
  return RIGHT_TO_LEFT_SCRIPTS.has(script) ? 'rtl' : 'ltr';
}

/** What the language calls itself. */
export function nativeName(language: string): string {
  const locale = localeOf(language);
  return new Intl.DisplayNames([locale], { type: 'language' }).of(locale) ?? language;
}
