import { expose, proxy } from 'comlink';
import type { StudySource } from '../core/study/source';
import type { Published } from '../storage/publish';
import { reconnecting } from '../storage/reconnect';
import { listStudies, missingStudies } from '../storage/studies';
import { loadFiles, loadSource, loadVersion } from '../storage/versions';

export type { Published };
export type { StudySummary } from '../storage/studies';

const services = import.meta.glob<object>('./field/*.ts');

async function publishStudy(source: StudySource): Promise<Published> {
  const publishing = await import('../storage/publish');
  return reconnecting(() => publishing.publishStudy(source));
}

const api = {
  listStudies: () => reconnecting(listStudies),
  missingStudies,
  publishStudy,
  /** Takes YAML, JSON or a zip. It throws a `Refusal` for a file that is none of them. */
  async importStudy(bytes: Uint8Array): Promise<Published> {
    return publishStudy((await import('../core/study/source')).readStudySource(bytes));
  },
  studySource: loadSource,
  studyFiles: loadFiles,
  studyDefinition: async (study: string, hash?: string) => (await loadVersion(study, hash)).study,
  /** The exports of `field/NAME.ts`, loaded on first use. */
  async service(name: string) {
    const load = services[`./field/${name}.ts`];
    if (!load) throw new Error(`There is no service "${name}".`);
    return proxy({ ...(await load()) });
  },
};

export type InterviewWorker = typeof api;

expose(api);
