import { route } from '../shell/route';

export default [
  route({
    path: '/',
    title: { en: 'Studies', de: 'Studien' },
    menu: 0,
    load: () => import('./Library.svelte'),
  }),
];
