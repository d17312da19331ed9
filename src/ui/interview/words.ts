import { defineWords } from '../shell/language.svelte';

export const words = defineWords({
  en: {
    interview: 'Interview',
    caseNumber: (number: number) => `Case ${number}`,
    practice: 'Test case',
    pause: 'Pause',
    menu: 'Options',
    leave: 'Leave',
    notOpened: 'The interview could not be opened',
    notDeleted: 'The case could not be deleted',
    reopen: 'Return to the interview',
    elsewhere: 'This interview is open in another window',
    elsewhereHint: 'Carry on there, or close that window. The interview then appears here.',
    over: 'This interview is no longer open',
    overHint: 'It has been finished, closed or deleted.',
    notSaved: 'The answers on this page are not saved',
    full: 'The storage of this device is full. Keep this page open, and free some space, for example by deleting videos or apps.',
    fullAtStart:
      'The storage of this device is full. Free some space, for example by deleting videos or apps.',
    stalled: 'The storage of this device does not answer. Keep this page open.',
    unreachable: (cause: string) =>
      `The storage of this device cannot be reached. Keep this page open. (${cause})`,
    keepsTrying: 'Saving is tried again by itself. A file with the answers can be read back under Backup.',
    retry: 'Try again',
    rescue: 'Save answers as a file',
    blocked: 'The last step could not be taken',
    blockedHint: 'The answers are saved now. Press the button again.',
    stuck: 'For the interviewer',
    stuckHint:
      'The error is stored with the case. Go back if you can, or close the case and keep its answers.',
    closeUnfinished: 'Close as unfinished',
  },
  de: {
    interview: 'Interview',
    caseNumber: (number: number) => `Fall ${number}`,
    practice: 'Testfall',
    pause: 'Pause',
    menu: 'Optionen',
    leave: 'Verlassen',
    notOpened: 'Das Interview ließ sich nicht öffnen',
    notDeleted: 'Der Fall ließ sich nicht löschen',
    reopen: 'Zurück zum Interview',
    elsewhere: 'Dieses Interview ist in einem anderen Fenster geöffnet',
    elsewhereHint:
      'Machen Sie dort weiter, oder schließen Sie jenes Fenster. Das Interview erscheint dann hier.',
    over: 'Dieses Interview ist nicht mehr offen',
    overHint: 'Es wurde beendet, geschlossen oder gelöscht.',
    notSaved: 'Die Antworten auf dieser Seite sind nicht gespeichert',
    full: 'Der Speicher dieses Geräts ist voll. Lassen Sie diese Seite offen und schaffen Sie Platz, etwa indem Sie Videos oder Apps löschen.',
    fullAtStart:
      'Der Speicher dieses Geräts ist voll. Schaffen Sie Platz, etwa indem Sie Videos oder Apps löschen.',
    stalled: 'Der Speicher dieses Geräts antwortet nicht. Lassen Sie diese Seite offen.',
    unreachable: (cause: string) =>
      `Der Speicher dieses Geräts ist nicht erreichbar. Lassen Sie diese Seite offen. (${cause})`,
    keepsTrying:
      'Das Speichern wird von selbst wiederholt. Eine Datei mit den Antworten lässt sich unter „Sicherung“ wieder einlesen.',
    retry: 'Erneut versuchen',
    rescue: 'Antworten als Datei sichern',
    blocked: 'Der letzte Schritt war nicht möglich',
    blockedHint: 'Die Antworten sind jetzt gespeichert. Drücken Sie den Knopf noch einmal.',
    stuck: 'Für die interviewende Person',
    stuckHint:
      'Der Fehler ist beim Fall gespeichert. Gehen Sie zurück, oder schließen Sie den Fall mit seinen Antworten.',
    closeUnfinished: 'Als unvollständig schließen',
  },
});
