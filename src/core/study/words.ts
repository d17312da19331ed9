import { localeOf } from './language';

/** The words that a respondent reads. A study can give its own under `words`; `{name}` marks an inserted value. */
const ENGLISH = {
  next: 'Next',
  back: 'Back',
  done: 'Done',
  close: 'Close',
  language: 'Language',
  progress: 'Progress',
  goodbye: 'Thank you for taking part.',
  screenOut: 'Thank you for your interest. This study is meant for a different group of people.',
  quotaFull: 'Thank you for your interest. We already have enough answers from people in your group.',
  continueAt: 'Continue at',
  problems: 'Please check your answers',
  required: 'Please answer this question.',
  requiredItems: 'Please answer every part of this question.',
  probe: 'This question is still open. Answer it, or press Next again to go on.',
  viewer: 'I only want to view the questionnaire',
  markedWrong: 'Please check this answer.',
  notNumber: 'Enter a number, without marks between the thousands.',
  wholeNumber: 'Enter a whole number.',
  decimals: 'Enter at most {count} decimal places.',
  between: 'Enter a number from {min} to {max}.',
  atLeast: 'Enter {min} or more.',
  atMost: 'Enter {max} or less.',
  scriptFailed: 'The questionnaire cannot go on from here. The answers so far are saved.',
  start: 'Start',
  stillThere: 'Are you still there?',
  idleWarning: 'The survey starts afresh in {seconds} seconds.',
  carryOn: 'Carry on',
};

export type WordKey = keyof typeof ENGLISH;
export type Words = Record<WordKey, string>;

const GERMAN: Words = {
  next: 'Weiter',
  back: 'Zurück',
  done: 'Fertig',
  close: 'Schließen',
  language: 'Sprache',
  progress: 'Fortschritt',
  goodbye: 'Vielen Dank für Ihre Teilnahme.',
  screenOut: 'Vielen Dank für Ihr Interesse. Diese Studie richtet sich an einen anderen Personenkreis.',
  quotaFull: 'Vielen Dank für Ihr Interesse. Aus Ihrer Gruppe liegen bereits genug Antworten vor.',
  continueAt: 'Weiter geht es unter',
  problems: 'Bitte prüfen Sie Ihre Antworten',
  required: 'Bitte beantworten Sie diese Frage.',
  requiredItems: 'Bitte beantworten Sie alle Teile dieser Frage.',
  probe: 'Diese Frage ist noch offen. Beantworten Sie sie, oder drücken Sie noch einmal auf Weiter.',
  viewer: 'Ich möchte den Fragebogen nur ansehen',
  markedWrong: 'Bitte prüfen Sie diese Antwort.',
  notNumber: 'Geben Sie eine Zahl ein, ohne Trennzeichen zwischen den Tausendern.',
  wholeNumber: 'Geben Sie eine ganze Zahl ein.',
  decimals: 'Geben Sie höchstens {count} Nachkommastellen ein.',
  between: 'Geben Sie eine Zahl von {min} bis {max} ein.',
  atLeast: 'Geben Sie mindestens {min} ein.',
  atMost: 'Geben Sie höchstens {max} ein.',
  scriptFailed:
    'Der Fragebogen kann hier nicht fortgesetzt werden. Die bisherigen Antworten sind gespeichert.',
  start: 'Starten',
  stillThere: 'Sind Sie noch da?',
  idleWarning: 'Die Befragung beginnt in {seconds} Sekunden von vorn.',
  carryOn: 'Fortfahren',
};

export const WORD_KEYS = Object.keys(ENGLISH) as WordKey[];

/** Undefined for a language that the app does not speak. */
export function builtInWords(language: string): Words | undefined {
  const locale = localeOf(language);
  return locale === 'de' ? GERMAN : locale === 'en' ? ENGLISH : undefined;
}

export const FALLBACK_WORDS: Words = ENGLISH;

export function fillWord(word: string, values: Record<string, string | number> = {}): string {
  return word.replace(/\{(\w+)\}/g, (mark, name: string) => String(values[name] ?? mark));
}
