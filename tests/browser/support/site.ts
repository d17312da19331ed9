import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';

export const BUILT_APP = fileURLToPath(new URL('../../../dist/app', import.meta.url));

/** A static host for the built app, on a free port. */
export class Site {
  folder = BUILT_APP;
  basePath = '/';
  /** Sees each request first. Returns true if it has dealt with it. */
  intercept?: (request: IncomingMessage, response: ServerResponse) => boolean | undefined;

  #port = 0;
  #server = createServer((request, response) => {
    if (this.intercept?.(request, response)) return;
    if (!request.url?.startsWith(this.basePath)) return void response.writeHead(404).end();
    request.url = request.url.slice(this.basePath.length - 1);
    const caching = response.getHeader('Cache-Control') ?? 'no-cache';
    sirv(this.folder, { dev: true, setHeaders: () => response.setHeader('Cache-Control', caching) })(
      request,
      response,
    );
  });

  get url() {
    return `http://localhost:${this.#port}${this.basePath}`;
  }

  /** Comes back on the same port after `stop`. */
  async start() {
    if (this.#server.listening) return;
    await once(this.#server.listen(this.#port, '127.0.0.1'), 'listening');
    this.#port = (this.#server.address() as AddressInfo).port;
  }

  async stop() {
    const closed = new Promise((done) => this.#server.close(done));
    this.#server.closeAllConnections();
    await closed;
  }
}
