import type { Page } from '@playwright/test';
import { strToU8, zipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { answerStreetSurvey, streetSurvey } from '../shell/street-survey';
import { button, expect, importStudy, link, test } from '../support/fixtures';
import { setUpKiosk } from '../support/locking';
import { BUILD, buildOf, NEXT_BUILD, writeNextBuild } from '../support/next-build';
import { BUILT_APP } from '../support/site';

const withPicture = (id: string) =>
  zipSync({
    'study.json': strToU8(
      JSON.stringify(streetSurvey({ id, layout: '<img src="logo.png" alt="Logo"> %questionnaire%' })),
    ),
    'logo.png': readFileSync(`${BUILT_APP}/icon-192.png`),
  });

const nextBuild = () => writeNextBuild(test.info().outputPath('next-build'));

/** Asks for an update as a browser does by itself, and gives the state in which its download ends. */
const download = (page: Page) =>
  page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    const found = new Promise<ServiceWorker | null>((resolve) => {
      if (registration.installing ?? registration.waiting)
        resolve(registration.installing ?? registration.waiting);
      registration.addEventListener('updatefound', () => resolve(registration.installing));
    });
    await registration.update();
    const worker = await found;
    while (worker?.state === 'installing') await new Promise((done) => (worker.onstatechange = done));
    return worker?.state ?? 'redundant';
  });

const expectBuild = (page: Page, build: string) =>
  expect(page.locator('meta[name=canvass-build]')).toHaveAttribute('content', build);

async function expectStartsWithPicture(page: Page, study: string) {
  await page.goto(`./?study=${study}`);
  await expect(page.getByRole('img', { name: 'Logo' })).toHaveJSProperty('naturalWidth', 192);
}

test('an update waits for the interview, and afterwards every study starts offline with its media', async ({
  device,
  site,
}) => {
  let page = await device.open();
  await importStudy(page, withPicture('first'));
  await importStudy(page, withPicture('second'));
  await device.goOffline();
  site.folder = nextBuild();
  await expectStartsWithPicture(page, 'first');
  await site.start();
  expect(await download(page)).toBe('installed');
  await site.stop();

  const other = await device.context.newPage();
  await other.goto(site.url);
  await button(other, 'Update now').click();
  await expect(other.getByText('open in another window')).toBeVisible();
  await other.close();

  await answerStreetSurvey(page);
  expect(await buildOf(page)).toBe(BUILD);
  await button(page, 'Done').click();
  await expectBuild(page, NEXT_BUILD);
  await device.close();

  page = await device.open();
  await expect(page.getByText('Ready for offline use')).toBeVisible();
  await expectStartsWithPicture(page, 'first');
  await expectStartsWithPicture(page, 'second');
});

test('with long cache headers, a cut-off or stale update leaves the app wholly old', async ({
  device,
  site,
}) => {
  let serve: typeof site.intercept;
  site.intercept = (request, response) => {
    response.setHeader('Cache-Control', 'public, max-age=31536000');
    return serve?.(request, response);
  };
  let page = await device.open();
  await importStudy(page, withPicture('first'));
  await link(page, 'Studies').click();
  await page.getByText('Ready for offline use').waitFor();

  site.folder = nextBuild();
  let served = 0;
  serve = ({ url, socket }) => url?.startsWith('/next/') && ++served > 20 && Boolean(socket.destroy());
  expect(await download(page)).toBe('redundant');
  const oldPage = readFileSync(`${BUILT_APP}/index.html`);
  serve = ({ url }, response) => url === '/index.html' && Boolean(response.end(oldPage));
  expect(await download(page)).toBe('redundant');

  await site.stop();
  await device.close();
  page = await device.open();
  await expect(page.getByText('Ready for offline use')).toBeVisible();
  await expectStartsWithPicture(page, 'first');
  expect(await buildOf(page)).toBe(BUILD);

  serve = undefined;
  await site.start();
  expect(await download(page)).toBe('installed');
  await site.stop();
  await button(page, 'Pause').click();
  await expectBuild(page, NEXT_BUILD);
  await expectStartsWithPicture(page, 'first');
});

test('a device holds updates through a restart, and a kiosk applies one at its start screen', async ({
  device,
  site,
}) => {
  let page = await device.open();
  await importStudy(page, streetSurvey());
  await link(page, 'Device').click();
  await page.getByText('Ready for offline use').waitFor();
  await page.getByLabel('Hold updates').check();
  await expect(page.getByText('This device holds its updates.')).toBeVisible();

  site.folder = nextBuild();
  expect(await download(page)).toBe('redundant');
  await device.close();
  site.folder = BUILT_APP;
  page = await device.open('#/device');
  expect(await buildOf(page)).toBe(BUILD);

  await page.getByLabel('Hold updates').uncheck();
  await expect(page.getByText('No newer version is on offer.')).toBeVisible();
  await page.goto('./#/study/street');
  await setUpKiosk(page);
  await button(page, 'Start').click();
  await page.getByText('by bus').waitFor();
  site.folder = test.info().outputPath('next-build');
  expect(await download(page)).toBe('installed');
  await answerStreetSurvey(page);
  expect(await buildOf(page)).toBe(BUILD);
  await button(page, 'Done').click();
  await expectBuild(page, NEXT_BUILD);
  await expect(button(page, 'Staff')).toBeVisible();
});
