// Installs a Chromium for the browser tests unless there is one.
import { chromium } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { launchOptions } from './chromium.mjs';

const succeeds = (command) => spawnSync(command, { shell: true, stdio: 'inherit' }).status === 0;

function fail(message) {
  console.error(message);
  process.exit(1);
}

const canUseApt = process.getuid?.() === 0 && existsSync('/usr/bin/apt-get');
const { executablePath } = launchOptions;

if (executablePath) {
  if (!existsSync(executablePath)) fail(`CHROMIUM_PATH names ${executablePath}, which does not exist.`);
} else if (!existsSync(chromium.executablePath())) {
  const installed =
    (canUseApt && succeeds('apt-get update -qq && apt-get install -y -qq chromium')) ||
    succeeds('npx playwright install chromium');
  if (!installed)
    fail('No Chromium could be installed. Install one, and put it on PATH or in CHROMIUM_PATH.');
}
