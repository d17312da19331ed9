import { wrap, type Remote } from 'comlink';
import type { InterviewWorker } from '../../workers/interview.worker';

/** The worker that owns this device's studies and cases. A refusal arrives as an error named `Refusal`. */
export const interviewWorker = wrap<InterviewWorker>(
  new Worker(new URL('../../workers/interview.worker.ts', import.meta.url), { type: 'module' }),
);

const services = new Map<string, Promise<unknown>>();

/** The functions of `workers/field/NAME.ts`, as in `fieldService<typeof Cases>('cases')`. */
export function fieldService<Service>(name: string): Promise<Remote<Service>> {
  const service = services.get(name) ?? interviewWorker.service(name);
  services.set(name, service);
  service.catch(() => services.delete(name));
  return service as Promise<Remote<Service>>;
}
