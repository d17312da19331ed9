// Answers a study with scripts in Firefox or WebKit. After `npm run build`:
//   node tests/other-browsers/try.mjs firefox          (needs firefox-esr and geckodriver)
//   xvfb-run -a node tests/other-browsers/try.mjs webkit   (needs webkit2gtk-driver)
import { strToU8, zipSync } from 'fflate';
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { openSession, until } from './webdriver.mjs';

const BROWSERS = {
  firefox: { driver: 'geckodriver', capabilities: { 'moz:firefoxOptions': { args: ['-headless'] } } },
  webkit: { driver: 'WebKitWebDriver', capabilities: {} },
};

const chosen = BROWSERS[process.argv[2]];
if (!chosen) throw new Error(`Name one of: ${Object.keys(BROWSERS).join(', ')}.`);

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const named = (text) => `//*[self::button or self::a][normalize-space()="${text}"]`;

async function listening(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server.address().port;
}

function writeStudy(folder) {
  const files = {
    'study.yaml': readFileSync(here('study.yaml')),
    'dot.svg': strToU8(
      '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40"><circle cx="20" cy="20" r="18"/></svg>',
    ),
    'word.js': strToU8("var word = 'moss';"),
  };
  writeFileSync(join(folder, 'study.zip'), zipSync(files));
  return join(folder, 'study.zip');
}

async function storedCase() {
  const settled = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
  const database = await settled(indexedDB.open('canvass'));
  return (await settled(database.transaction('cases').objectStore('cases').getAll()))[0].record;
}

async function answer(browser) {
  await browser.click(named('Start interview'));
  await browser.click('#SE01_02');
  await browser.click('#SL01_01');
  const styled = await browser.run(() =>
    [...document.querySelectorAll('header button, #submit0')].map((one) => getComputedStyle(one).fontStyle),
  );
  assert.deepEqual([styled[0], styled.at(-1)], ['normal', 'italic'], "a study's CSS stays within its page");
  await browser.click('#submit0');

  await browser.enterSandbox('#IV01_06[value=moss]');
  await browser.click('#SK01_011');
  await sleep(400);
  await browser.click('#SK01_023');
  await browser.type('#TX01_01', 'Because');
  await until('the frame to fit its page', () =>
    browser.run(() => document.documentElement.scrollHeight <= innerHeight),
  );
  await browser.click('#submit0');

  await browser.enterSandbox('//p[contains(., "to start")]');
  await browser.press('j');
  await browser.find('.q-stimulus.shown');
  await sleep(200);
  await browser.press('f');
  await browser.find('.q-over');
  await browser.click('#leave').catch(() => {});
  // The blocked navigation either leaves the page as it is, or ends it, and then the app draws it.
  await sleep(3000);
  await browser.enterApp();
  if (!(await browser.run(() => document.getElementById('submit0') !== null)))
    await browser.enterSandbox('#submit0');
  await browser.click('#submit0');
  await browser.enterApp();
  await browser.find(named('Done'));
}

const folder = mkdtempSync(join(tmpdir(), 'canvass-browser-'));
const requests = [];
const files = sirv(here('../../dist/app'), { dev: true });
const site = createServer((request, response) => (requests.push(request.url), files(request, response)));
const url = `http://localhost:${await listening(site)}/`;
const placeholder = createServer();
const driverPort = await listening(placeholder);
await once(placeholder.close(), 'close');
const driver = spawn(chosen.driver, [`--port=${driverPort}`], { stdio: 'ignore' });
let browser;
try {
  browser = await openSession(driverPort, chosen.capabilities);
  await browser.go(url);
  await browser.type('input[type=file]', writeStudy(folder));
  await browser.find(named('Start interview'));
  await browser.go(url);
  await browser.find('//*[normalize-space()="Ready for offline use"]');
  const isOffline = !process.argv.includes('--online');
  if (isOffline) site.close().closeAllConnections();
  await browser.go(url);
  await answer(browser);

  const { values, errors } = await browser.run(storedCase);
  const { IV01_02: timed, IV01_03: gap, AS01_01a: responseMs, ...rest } = values;
  assert.deepEqual(rest, {
    ...{ SE01: 2, SL01_01: 5, SK01_01: 1, SK01_02: 3, TX01_01: 'Because', AS01_01: 1 },
    ...{ IV01_01: -7, IV01_04: 'nothing', IV01_05: 40, IV01_06: 'moss' },
  });
  assert.ok(gap >= 400 && Math.abs(timed - gap) <= 2, `${timed} ms stored for a gap of ${gap} ms`);
  assert.ok(responseMs >= 150, `a response time of ${responseMs} ms`);
  assert.deepEqual(
    errors.filter(({ message }) => !message.includes('tried to leave')),
    [],
  );
  assert.deepEqual(
    requests.filter((path) => path.includes('probe')),
    [],
  );
  console.log(
    `${browser.name}, ${isOffline ? 'offline' : 'online'}: passed. ${timed} ms stored for a gap of ${gap} ms.`,
  );
} catch (error) {
  console.error('On screen:', await browser?.run(() => document.body.innerText));
  throw error;
} finally {
  await browser?.close().catch(() => {});
  driver.kill();
  site.close().closeAllConnections();
  rmSync(folder, { recursive: true });
}
