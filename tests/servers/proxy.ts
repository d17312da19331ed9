import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { buffer } from 'node:stream/consumers';

/**
 * A link to a test server. `meddle(call)` may give 'drop request', 'drop reply', or a reply of its own as
 * `{ status, headers, body }`. The Host header passes unchanged, so that signatures hold.
 */
export async function startProxy({ origin, settings }) {
  const proxy = { calls: [], meddle: () => undefined };
  const server = createServer(async (incoming, outgoing) => {
    const { method, url, headers } = incoming;
    const body = await buffer(incoming).catch(() => undefined);
    const fate = proxy.meddle({ method, url, headers });
    proxy.calls.push({ method, url, fate });
    if (!body || fate === 'drop request') return incoming.socket.destroy();
    // A browser silently repeats a request that is cut on a reused connection.
    const Connection = 'close';
    if (typeof fate === 'object') {
      const allowed = { 'Access-Control-Allow-Origin': '*', 'Access-Control-Expose-Headers': '*' };
      return outgoing.writeHead(fate.status, { Connection, ...allowed, ...fate.headers }).end(fate.body);
    }
    const forwarded = request(origin + url, { method, headers, agent: false }, (reply) => {
      if (fate === 'drop reply') return reply.resume().on('end', () => incoming.socket.destroy());
      reply.pipe(outgoing.writeHead(reply.statusCode, { ...reply.headers, connection: Connection }));
    });
    forwarded.on('error', () => incoming.socket.destroy()).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const address = settings.address.replace(origin, `http://127.0.0.1:${server.address().port}`);
  return Object.assign(proxy, {
    settings: { ...settings, address },
    count: (method, part = '') =>
      proxy.calls.filter((call) => call.method === method && call.url.includes(part)).length,
    async stop() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  });
}
