import { wrap, type Remote } from 'comlink';
import type { AnalysisWorker } from '../../workers/analysis.worker';
import type * as Data from '../../workers/services/data';
import type * as DataFiles from '../../workers/services/data-files';
import type * as Exports from '../../workers/services/exports';

let worker: Remote<AnalysisWorker> | undefined;
const services = new Map<string, Promise<unknown>>();

/** The functions of `workers/services/NAME.ts`, as in `analysisService<typeof Reports>('reports')`. */
export function analysisService<Service>(name: string): Promise<Remote<Service>> {
  worker ??= wrap<AnalysisWorker>(
    new Worker(new URL('../../workers/analysis.worker.ts', import.meta.url), { type: 'module' }),
  );
  const service = services.get(name) ?? worker.service(name);
  services.set(name, service);
  service.catch(() => services.delete(name));
  return service as Promise<Remote<Service>>;
}

export const dataService = () => analysisService<typeof Data>('data');
export const dataFileService = () => analysisService<typeof DataFiles>('data-files');
export const exportService = () => analysisService<typeof Exports>('exports');
