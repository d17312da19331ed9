import { route } from '../shell/route';

export default [
  route({
    path: '/',
    title: { en: 'Studies', de: 'Studien' },
    menu: 0,
    load: () => import('./Library.svelte'),
  }),
  route({
    path: '/study/:study',
    title: { en: 'Overview', de: 'Übersicht' },
    tab: 10,
    load: () => import('./Overview.svelte'),
  }),
];
