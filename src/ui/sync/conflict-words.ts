import { defineWords } from '../shell/language.svelte';

export const conflictWords = defineWords({
  en: {
    conflicts: 'Conflicts',
    conflictsText:
      'These were changed on two devices. Every side is kept. Until you settle one, side A counts.',
    case: (n: number) => `Case ${n}`,
    entry: (key: string) => `Content entry “${key}”`,
    side: (at: number) => `Side ${String.fromCharCode(65 + at)}`,
    difference: 'Difference',
    keep: (side: string) => `Keep ${side.replace('S', 's')}`,
    keepAll: 'Keep all as separate cases',
    othersToTrash: 'A side that you do not keep goes to the study’s trash.',
    row: 'Values',
    deleted: 'deleted',
    more: (n: number) => `${n} more follow once these are settled.`,
    holders: 'Batches that may still hold withdrawn cases',
    holdersText:
      'The cases are deleted here and on every device that syncs. These files were written before that.',
    place: 'File',
    cases: 'Cases',
    where: 'Where',
    inStorage: 'In the storage',
    asFile: 'Wherever the file was copied',
    dealtWith: 'Dealt with',
    rewriteRemote: 'Rewrite in the storage',
    rewriteFile: 'Rewrite a file',
    rewriteHint:
      'Delete every copy of a listed file. To keep its other cases, rewrite it first and keep the new file.',
    officeRewrites: 'The office rewrites those in the storage.',
    rewriting: 'Rewriting…',
  },
  de: {
    conflicts: 'Konflikte',
    conflictsText:
      'Dies wurde auf zwei Geräten geändert. Jede Seite bleibt erhalten. Bis Sie entscheiden, zählt Seite A.',
    case: (n) => `Fall ${n}`,
    entry: (key) => `Inhaltseintrag „${key}“`,
    side: (at) => `Seite ${String.fromCharCode(65 + at)}`,
    difference: 'Unterschied',
    keep: (side) => `${side} behalten`,
    keepAll: 'Alle als eigene Fälle behalten',
    othersToTrash: 'Eine Seite, die Sie nicht behalten, kommt in den Papierkorb der Studie.',
    row: 'Werte',
    deleted: 'gelöscht',
    more: (n) => `${n} weitere folgen, sobald diese entschieden sind.`,
    holders: 'Pakete, die noch widerrufene Fälle enthalten können',
    holdersText:
      'Die Fälle sind hier und auf jedem Gerät gelöscht, das abgleicht. Diese Dateien entstanden vorher.',
    place: 'Datei',
    cases: 'Fälle',
    where: 'Wo',
    inStorage: 'Im Speicher',
    asFile: 'Überall, wohin die Datei kopiert wurde',
    dealtWith: 'Erledigt',
    rewriteRemote: 'Im Speicher neu schreiben',
    rewriteFile: 'Datei neu schreiben',
    rewriteHint:
      'Löschen Sie jede Kopie einer aufgeführten Datei. Um ihre übrigen Fälle zu behalten, schreiben Sie sie vorher neu und behalten die neue Datei.',
    officeRewrites: 'Die im Speicher schreibt die Zentrale neu.',
    rewriting: 'Wird neu geschrieben …',
  },
});
