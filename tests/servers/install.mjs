// Installs what the sync tests need into the user's cache folder. It needs no root and changes nothing else.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DEBIAN_ROOT, onPath, PROGRAMS, SEAWEED_ROOT } from './programs.mjs';

const run = (command, args, cwd) => execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

function unpackFromDebian(name) {
  if (!onPath('apt-get')) throw new Error(`apt-get is missing, so Debian's ${name} cannot be fetched`);
  const plan = run('apt-get', ['install', '--simulate', '--no-install-recommends', name]);
  const packages = new Set([name, ...Array.from(plan.matchAll(/^Inst (\S+)/gm), ([, needed]) => needed)]);
  const folder = mkdtempSync(join(tmpdir(), 'canvass-packages-'));
  try {
    run('apt-get', ['download', ...packages], folder);
    mkdirSync(DEBIAN_ROOT, { recursive: true });
    for (const file of readdirSync(folder)) run('dpkg-deb', ['--extract', join(folder, file), DEBIAN_ROOT]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function installSeaweed() {
  if (!onPath('micromamba')) throw new Error('micromamba is missing. Install it, or put "weed" on PATH');
  run('micromamba', ['create', '--yes', '--prefix', SEAWEED_ROOT, '--channel', 'conda-forge', 'seaweedfs']);
}

const INSTALLERS = {
  Apache: () => unpackFromDebian('apache2-bin'),
  age: () => unpackFromDebian('age'),
  SeaweedFS: installSeaweed,
};

for (const [name, install] of Object.entries(INSTALLERS)) {
  if (PROGRAMS[name]()) continue;
  console.log(`Installing ${name} for the sync tests.`);
  try {
    install();
  } catch (error) {
    const isRequired = process.env.CI === 'true';
    console.warn(
      `${name} could not be installed${isRequired ? '' : ', so its tests are skipped'}: ${error.message}`,
    );
    if (isRequired) process.exitCode = 1;
  }
}
