// The programs that the sync tests run: where they are, and what happens without them.
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';

export const CACHE = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'canvass');
export const DEBIAN_ROOT = join(CACHE, 'debian');
export const SEAWEED_ROOT = join(CACHE, 'seaweedfs');

export function onPath(name, ...more) {
  const folders = [...(process.env.PATH ?? '').split(delimiter), ...more];
  return folders.map((folder) => join(folder, name)).find(existsSync);
}

/** The folder under which Debian's layout of Apache lies. */
export const apacheRoot = () =>
  ['/', DEBIAN_ROOT].find((root) => existsSync(join(root, 'usr/lib/apache2/modules/mod_dav_fs.so')));

export const PROGRAMS = {
  Apache: () => apacheRoot() && join(apacheRoot(), 'usr/sbin/apache2'),
  SeaweedFS: () => onPath('weed', join(SEAWEED_ROOT, 'bin')),
  age: () => onPath('age', join(DEBIAN_ROOT, 'usr/bin')),
};

/** Whether to skip the tests that need a program. In CI they run, and fail. */
export function lacks(name) {
  if (PROGRAMS[name]() || process.env.CI === 'true') return false;
  console.warn(
    `Skipped: the tests that need ${name}. "node tests/servers/install.mjs" installs it, or says why not.`,
  );
  return true;
}
