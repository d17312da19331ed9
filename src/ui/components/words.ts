import { defineWords } from '../shell/language.svelte';

export const words = defineWords({
  en: {
    cancel: 'Cancel',
    close: 'Close',
    retry: 'Try again',
    loading: 'Loading…',
    failed: 'That did not work',
    drop: 'or drop a file here',
    fileReady: 'The file is ready',
    share: 'Save or share',
    download: 'Download',
    notShareable: 'This device cannot share this kind of file. Download it instead.',
  },
  de: {
    cancel: 'Abbrechen',
    close: 'Schließen',
    retry: 'Erneut versuchen',
    loading: 'Wird geladen …',
    failed: 'Das hat nicht geklappt',
    drop: 'oder eine Datei hier ablegen',
    fileReady: 'Die Datei ist bereit',
    share: 'Sichern oder teilen',
    download: 'Herunterladen',
    notShareable: 'Dieses Gerät kann solche Dateien nicht teilen. Laden Sie die Datei herunter.',
  },
});
