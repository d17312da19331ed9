import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { expect, test } from '../support/fixtures';

const COMMAND = fileURLToPath(new URL('../../../dist/cli/canvass.js', import.meta.url));

const refusalOf = (port: string) => {
  const { status, stderr } = spawnSync(process.execPath, [COMMAND, '--port', port], { encoding: 'utf8' });
  return `${status} ${stderr}`;
};

test('the command serves the app from any folder, and refuses a port that it cannot have', async ({
  page,
}) => {
  const server = spawn(process.execPath, [COMMAND, '--port', '0'], { cwd: '/' });
  try {
    const [address = '', port = ''] =
      /http:\/\/localhost:(\d+)\//.exec(String(await once(server.stdout, 'data'))) ?? [];
    await page.goto(address);
    await expect(page.getByText('No study on this device yet')).toBeVisible();
    expect(refusalOf(port)).toMatch(new RegExp(`^1 canvass: Port ${port} is in use`));
    expect(refusalOf('70000')).toBe('1 canvass: --port takes a number up to 65535, not "70000".\n');
  } finally {
    server.kill();
  }
});
