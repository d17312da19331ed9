import { route } from '../shell/route';

const data = { title: { en: 'Data', de: 'Daten' }, researcher: true, wide: true };

export default [
  route({ ...data, path: '/study/:study/data', load: () => import('./StudyData.svelte'), tab: 30 }),
  route({ ...data, path: '/study/:study/simulated/data', load: () => import('./SimulatedData.svelte') }),
  route({ ...data, path: '/file/:file/data', load: () => import('./FileData.svelte') }),
  route({
    path: '/files',
    title: { en: 'Data files', de: 'Datendateien' },
    load: () => import('./DataFiles.svelte'),
    researcher: true,
    menu: 20,
  }),
];
