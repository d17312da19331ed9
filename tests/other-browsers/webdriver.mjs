// As much of the W3C WebDriver protocol as answering a questionnaire takes.
import { setTimeout as sleep } from 'node:timers/promises';

const ELEMENT = 'element-6066-11e4-a52e-4f735466cecf';
const PATIENCE_MS = 40_000;

export async function until(what, attempt) {
  let failure;
  for (const end = Date.now() + PATIENCE_MS; Date.now() < end; await sleep(150)) {
    const found = await attempt().catch((error) => void (failure = error));
    if (found) return found;
  }
  throw new Error(`Gave up waiting for ${what}.`, { cause: failure });
}

export async function openSession(port, capabilities) {
  async function call(method, path, body = {}) {
    const request = {
      method,
      headers: { 'Content-Type': 'application/json' },
      body: method === 'POST' ? JSON.stringify(body) : undefined,
    };
    const { value } = await (await fetch(`http://127.0.0.1:${port}${path}`, request)).json();
    if (value?.error) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }
  await until('the driver', () => call('GET', '/status'));
  const session = await call('POST', '/session', { capabilities: { alwaysMatch: capabilities } });
  const post = (path, body) => call('POST', `/session/${session.sessionId}${path}`, body);
  const look = (value) =>
    post('/element', { using: value.startsWith('//') ? 'xpath' : 'css selector', value });
  const find = async (selector) => (await until(selector, () => look(selector)))[ELEMENT];

  return {
    name: `${session.capabilities.browserName} ${session.capabilities.browserVersion}`,
    find,
    go: (url) => post('/url', { url }),
    click: async (selector) => post(`/element/${await find(selector)}/click`),
    type: async (selector, text) => post(`/element/${await find(selector)}/value`, { text }),
    /** A key for whatever has the focus. */
    press: (value) =>
      post('/actions', {
        actions: [
          { type: 'key', id: 'keys', actions: ['keyDown', 'keyUp'].map((type) => ({ type, value })) },
        ],
      }),
    run: (work) => post('/execute/sync', { script: `return (${work})()`, args: [] }),
    enterApp: () => post('/frame', { id: null }),
    enterSandbox: (selector) =>
      until(`${selector} in the sandbox`, async () => {
        await post('/frame', { id: null });
        for (const frame of ['iframe:not([hidden])', 'iframe'])
          await post('/frame', { id: await look(frame) });
        return look(selector);
      }),
    close: () => call('DELETE', `/session/${session.sessionId}`),
  };
}
