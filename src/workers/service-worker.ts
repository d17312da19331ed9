import { cacheNames, clientsClaim, copyResponse } from 'workbox-core';
import { addPlugins, getCacheKeyForURL, precacheAndRoute } from 'workbox-precaching';
import { UPDATE_HOLD_CACHE } from '../core/update-hold';

interface AppFile {
  url: string;
  revision: string | null;
  integrity?: string;
}

interface Extendable {
  waitUntil(work: Promise<unknown>): void;
}

/** The project's types are those of a window, so this names what it uses of a service worker's scope. */
declare const self: {
  __WB_MANIFEST: AppFile[];
  registration: ServiceWorkerRegistration;
  skipWaiting(): Promise<void>;
  addEventListener(type: 'install', listener: (event: Extendable) => void): void;
  addEventListener(type: 'message', listener: (event: Extendable & MessageEvent) => void): void;
};

const FILES = self.__WB_MANIFEST;

/** A stale proxy or a half-finished upload can serve another build's page. Other files are checked by their hash. */
async function ofThisBuild(url: string, response: Response): Promise<Response> {
  if (!url.endsWith('.html')) return response;
  if ((await response.clone().text()).includes(import.meta.env.VITE_BUILD_ID)) return response;
  throw new Error(`${url} belongs to another build.`);
}

/** A waiting worker takes over by itself once the app is closed, so a held update must not even install. */
async function refuseHeldUpdate(): Promise<void> {
  if (self.registration.active && (await caches.has(UPDATE_HOLD_CACHE)))
    throw new Error('This device holds its updates.');
}

/** A browser short of space may have dropped files. This fetches them again, and fails if it cannot. */
async function completeCache(): Promise<void> {
  const cache = await caches.open(cacheNames.precache);
  const cached = new Set((await cache.keys()).map(({ url }) => url));
  for (const { url, integrity } of FILES) {
    const key = getCacheKeyForURL(url) ?? url;
    if (cached.has(key)) continue;
    const response = await ofThisBuild(url, await fetch(url, { integrity, cache: 'reload' }));
    if (!response.ok) throw new Error(`${url} is missing.`);
    await cache.put(key, response.redirected ? await copyResponse(response) : response);
  }
}

addPlugins([
  {
    async requestWillFetch({ request, event }) {
      if (event.type !== 'install') return request;
      await refuseHeldUpdate();
      return new Request(request, { cache: 'reload' });
    },
    fetchDidSucceed: async ({ request, response, event }) =>
      event.type === 'install' ? ofThisBuild(request.url, response) : response,
  },
]);

// A start link's parameters are for the app, not for the host.
precacheAndRoute(FILES, { ignoreURLParametersMatching: [/^/] });
clientsClaim();

self.addEventListener('install', (event) => event.waitUntil(refuseHeldUpdate()));

self.addEventListener('message', (event) => {
  const reply = (complete: boolean) => event.ports[0]?.postMessage(complete);
  if (event.data?.type === 'SKIP_WAITING') event.waitUntil(self.skipWaiting());
  if (event.data?.type === 'COMPLETE_CACHE')
    event.waitUntil(
      completeCache().then(
        () => reply(true),
        () => reply(false),
      ),
    );
});
