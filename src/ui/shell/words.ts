import { defineWords } from './language.svelte';

export const words = defineWords({
  en: {
    menu: 'Main',
    studies: 'Studies',
    studyTabs: 'Study',
    language: 'Language of the app',
    notFound: 'There is no such screen',
    toStudies: 'Go to the studies',
    notLoaded: 'This screen could not be loaded',
    notLoadedHint: 'Nothing stored is affected. Connect to a network and try again.',
    unreadable: 'The data on this device cannot be opened',
    insecure: 'This address is not secure',
    insecureHint:
      'Browsers let an app store cases safely and work offline only at an address that begins with https://, or on localhost. Ask whoever set Canvass up for its https:// address.',
    updating: 'Updating the app…',
    crashed: 'This screen ran into a fault',
  },
  de: {
    menu: 'Hauptmenü',
    studies: 'Studien',
    studyTabs: 'Studie',
    language: 'Sprache der App',
    notFound: 'Diese Ansicht gibt es nicht',
    toStudies: 'Zu den Studien',
    notLoaded: 'Diese Ansicht ließ sich nicht laden',
    notLoadedHint: 'Gespeichertes ist nicht betroffen. Verbinden Sie das Gerät und versuchen Sie es erneut.',
    unreadable: 'Die Daten auf diesem Gerät lassen sich nicht öffnen',
    insecure: 'Diese Adresse ist nicht sicher',
    insecureHint:
      'Browser erlauben sicheres Speichern und Offline-Betrieb nur unter einer Adresse mit https:// oder auf localhost. Fragen Sie die Person, die Canvass eingerichtet hat, nach der https://-Adresse.',
    updating: 'Die App wird aktualisiert …',
    crashed: 'In dieser Ansicht ist ein Fehler aufgetreten',
  },
});
