import { wrap, type Remote } from 'comlink';
import type * as Interviews from '../../workers/field/interviews';
import type { InterviewWorker } from '../../workers/interview.worker';
import { defineWords } from '../shell/language.svelte';

const words = defineWords({
  en: { notLoaded: 'A part of the app could not be loaded. Open the app again, with a network if you can.' },
  de: {
    notLoaded: 'Ein Teil der App konnte nicht geladen werden. Öffnen Sie die App erneut, möglichst mit Netz.',
  },
});

const worker = new Worker(new URL('../../workers/interview.worker.ts', import.meta.url), { type: 'module' });
const remote = wrap<InterviewWorker>(worker);

/** A worker that did not load answers nothing, so calls wait for its first reply, or fail. */
const loaded = new Promise<void>((resolve, reject) => {
  worker.addEventListener('message', () => resolve(), { once: true });
  worker.addEventListener('error', () => reject(new Error(words.notLoaded)), { once: true });
});
loaded.catch(() => undefined);

/** The worker that owns this device's studies and cases. A refusal arrives as an error named `Refusal`. */
export const interviewWorker = new Proxy(remote, {
  get:
    (_, name) =>
    (...parameters: unknown[]) => {
      const reply: unknown = Reflect.apply(Reflect.get(remote, name), undefined, parameters);
      return loaded.then(() => reply);
    },
});

const services = new Map<string, Promise<unknown>>();

/** The functions of `workers/field/NAME.ts`, as in `fieldService<typeof Cases>('cases')`. */
export function fieldService<Service>(name: string): Promise<Remote<Service>> {
  const service = services.get(name) ?? interviewWorker.service(name);
  services.set(name, service);
  service.catch(() => services.delete(name));
  return service as Promise<Remote<Service>>;
}

export const interviewsService = () => fieldService<typeof Interviews>('interviews');
