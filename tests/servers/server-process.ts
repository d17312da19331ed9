import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const START_TIMEOUT_MS = 120_000;

export const scratchFolder = (name) => mkdtempSync(join(tmpdir(), `canvass-${name}-`));

export async function freePorts(count) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server) => server.address().port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}

/** Starts a server and waits until `isReady`. The function that it returns ends it and deletes its folder. */
export async function startServer({ command, args, env, folder, isReady, signal = 'SIGTERM' }) {
  if (!command) throw new Error('A server is not installed. Run "node tests/servers/install.mjs".');
  const child = spawn(command, args, { cwd: folder, env: { ...process.env, ...env }, detached: true });
  let log = '';
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (text) => (log = (log + text).slice(-4000)));
  const exited = once(child, 'exit');
  const end = () => child.kill(signal);
  process.once('exit', end);
  async function stop() {
    process.off('exit', end);
    end();
    await exited;
    rmSync(folder, { recursive: true, force: true });
  }
  for (
    const deadline = Date.now() + START_TIMEOUT_MS;
    !(await isReady().catch(() => false));
    await sleep(100)
  ) {
    if (child.exitCode === null && Date.now() < deadline) continue;
    await stop();
    throw new Error(`${command} did not start:\n${log}`);
  }
  return stop;
}
