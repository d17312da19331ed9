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
    crashed: 'In dieser Ansicht ist ein Fehler aufgetreten',
  },
});
