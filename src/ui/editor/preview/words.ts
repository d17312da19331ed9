import { defineWords } from '../../shell/language.svelte';

export const words = defineWords({
  en: {
    size: 'Size of the preview',
    sizes: { phone: 'Phone', tablet: 'Tablet' },
    mode: 'Test mode',
    modes: { admin: 'Preview', pretest: 'Pretest', orgtest: 'Final layout', debug: 'Debug' },
    start: 'Begin on',
    fromStart: 'From the start',
    restart: 'Start the preview again',
    waiting: 'The preview returns once the errors are mended.',
    nothingStored: 'Answers given here are not stored.',
  },
  de: {
    size: 'Größe der Vorschau',
    sizes: { phone: 'Telefon', tablet: 'Tablet' },
    mode: 'Testmodus',
    modes: { admin: 'Vorschau', pretest: 'Pretest', orgtest: 'Endgültiges Layout', debug: 'Debug' },
    start: 'Beginnen mit',
    fromStart: 'Von Anfang an',
    restart: 'Die Vorschau neu starten',
    waiting: 'Die Vorschau kehrt zurück, sobald die Fehler behoben sind.',
    nothingStored: 'Hier gegebene Antworten werden nicht gespeichert.',
  },
});
