import { button, expect, expectAccessible, importStudy, test } from '../support/fixtures';
import {
  ask,
  begin,
  DOT,
  expectPage,
  exportedRows,
  finishedRow,
  html,
  internal,
  php,
  sandboxOf,
  script,
  storedCase,
  studyOf,
} from './respondent';

const errorsOf = async (page) => (await storedCase(page)).errors.map(({ message }) => message);

test('scripts run as in a document, with the files of the study and the objects of SoSci', async ({
  page,
}) => {
  const questions = {
    SE01: { type: 'select', text: 'Drink?', options: ['tea', 'coffee'] },
    CH01: { type: 'checkbox', text: 'With?', options: ['milk', 'sugar'] },
    SC01: { type: 'scale', text: 'Agree?', items: ['one', 'two'] },
    TX01: { type: 'text', text: 'Name?' },
    IV01: internal(4),
  };
  const markup = `<script src="js/steps.js"></script><link rel="stylesheet" href="own.css">
    <button type="button" onclick="s2.IV01.item(2).value = s2.SE01.value + '/' + s2.CH01.item(1).value + '/' + s2.SC01.item(2).value">Copy</button>
    <div id="later"></div><script>document.write('<p>Written</p>')</script>
    <script>
      steps.push(document.readyState);
      document.addEventListener('DOMContentLoaded', () => steps.push('ready'));
      SoSciTools.attachEvent(window, 'load', async () => {
        steps.push('load');
        document.getElementById('IV01_01').value = steps.join(' ');
        s2.TX01.item(1).input.value = 'Kim';
        document.getElementById('SC01_014').checked = true;
        s2.CH01.item(2).value = 2;
        s2.IV01.item(3).value = Object.keys(s2.SC01.items).join('+');
        document.getElementById('later').innerHTML = '<img alt="Dot" src="dot.svg">';
        s2.IV01.item(4).value = (await (await fetch('words.json')).json()).word;
      });
    </script>`;
  const files = {
    'js/steps.js': "var steps = ['file'];",
    'own.css': 'p { font-weight: 900 }',
    'dot.svg': DOT,
    'words.json': '{"word": "moss"}',
  };
  await begin(page, studyOf(questions, [[html(markup), ...Object.keys(questions).map(ask)]]), files);
  const sandbox = sandboxOf(page);
  await expect(sandbox.getByText('Written', { exact: true })).toHaveCSS('font-weight', '900');
  await expect(sandbox.getByAltText('Dot')).toHaveJSProperty('naturalWidth', 40);
  await expect(sandbox.locator('#IV01_04')).toHaveValue('moss');
  await expect(sandbox.getByRole('heading', { level: 1 })).toBeFocused();
  await sandbox.getByText('coffee').click();
  await button(sandbox, 'Copy').click();
  await expect
    .poll(() => sandbox.locator('html').evaluate((root) => root.scrollHeight - innerHeight))
    .toBe(0);
  await expectAccessible(page);
  await button(sandbox, 'Next').click();
  expect(await finishedRow(page)).toMatchObject({
    ...{ SE01: 2, CH01_01: 1, CH01_02: 2, SC01_01: 4, SC01_02: -9, TX01_01: 'Kim' },
    ...{ IV01_01: 'file loading ready load', IV01_02: '2/1/-9', IV01_03: '1+2', IV01_04: 'moss' },
  });
});

test('an answer that a script gives in the same click as the respondent is kept', async ({ page }) => {
  const follow = script(`SK01_012.addEventListener('click', () => (SK01_023.checked = true))`);
  await begin(
    page,
    studyOf({ SK01: { type: 'scale', text: 'How?', items: ['a', 'b'] } }, [[ask('SK01'), follow]]),
  );
  await sandboxOf(page).locator('#SK01_012').check();
  await button(sandboxOf(page), 'Next').click();
  await button(page, 'Done').waitFor();
  expect((await storedCase(page)).values).toEqual({ SK01_01: 2, SK01_02: 3 });
});

test('scripts hide and show the buttons, turn the page and jump', async ({ page }) => {
  const link = `<a id="go" href="">Leap</a><script>
    document.getElementById('go').addEventListener('click', (event) => {
      const field = Object.assign(document.createElement('input'), { type: 'hidden', name: 'submitGo', value: 'p5' });
      SoSciTools.getForm().appendChild(field);
      SoSciTools.questionnaire.submit();
      event.preventDefault();
    });</script>`;
  const pages = [
    [
      html('<button type="button" onclick="SoSciTools.submitButtonsDisplay()">Show</button>'),
      script('SoSciTools.submitButtonsHide()'),
    ],
    [php('buttonHide();'), html('Gone at once'), script('SoSciTools.submitPage()')],
    [php("buttonToPage('p5');"), html(link)],
    [html('Skipped')],
    [html('Last'), script('SoSciTools.getForm().submit()')],
  ];
  await begin(page, studyOf({}, pages));
  const sandbox = sandboxOf(page);
  await expectPage(sandbox, 'p1');
  await expect(button(sandbox, 'Next')).toBeHidden();
  await button(sandbox, 'Show').click();
  await button(sandbox, 'Next').click();
  await sandbox.getByText('Leap').click();
  await expect(button(page, 'Done')).toBeVisible();
  expect((await storedCase(page)).pageOrder).toEqual([1, 2, 3, 5]);
});

test('a script reaches neither storage, nor the app, nor the network, nor another page', async ({
  page,
  site,
}) => {
  const requests = [];
  site.intercept = ({ url }) => void (url.includes('probe') && requests.push(url));
  const probe = JSON.stringify(`${site.url}probe`);
  const tries = `
    const loads = (element) => new Promise((ok, no) => document.body.append(Object.assign(element, { onload: ok, onerror: no })));
    const tries = {
      database: () => indexedDB.open('canvass'),
      localStorage: () => localStorage.length,
      cookie: () => document.cookie,
      caches: () => caches.keys(),
      app: () => top.document.title,
      host: () => parent.document.title,
      moveApp: () => (top.location = ${probe}),
      window: () => open(${probe}).focus(),
      fetch: () => fetch(${probe}, { mode: 'no-cors' }),
      image: () => loads(Object.assign(new Image(), { src: ${probe} })),
      script: () => loads(Object.assign(document.createElement('script'), { src: ${probe} })),
      socket: () => new Promise((ok, no) => Object.assign(new WebSocket(${probe}.replace('http', 'ws')), { onopen: ok, onerror: no })),
      peer: () => new RTCPeerConnection(),
    };
    (async () => {
      const reached = [];
      for (const [name, attempt] of Object.entries(tries)) try { await attempt(); reached.push(name); } catch {}
      navigator.sendBeacon(${probe});
      document.body.appendChild(Object.assign(document.createElement('form'), { action: ${probe} })).submit();
      SoSciTools.getForm().insertAdjacentHTML('beforeend', '<input type="hidden" name="TX01_01" value="forged"><a id="made">Made up</a>');
      made.href = ${probe} + '?madeUp';
      s2.IV01.item(1).value = reached.join() || 'nothing';
    })();`;
  const leave = html(`<button type="button" onclick='location.href = ${probe}'>Leave</button>`);
  const questions = { TX01: { type: 'text', text: 'Name?' }, IV01: internal(1) };
  await begin(page, studyOf(questions, [[ask('TX01')], [ask('IV01'), leave, script(tries)]]));
  await page.locator('#TX01_01').fill('Kim');
  await button(page, 'Next').click();
  await expect.poll(async () => (await storedCase(page)).pending).toEqual({ IV01_01: 'nothing' });
  await sandboxOf(page).getByText('Made up').click();
  await button(sandboxOf(page), 'Leave').click();

  // The page comes back without its scripts.
  await expect.poll(() => errorsOf(page)).toEqual([expect.stringContaining('tried to leave the page')]);
  await button(page, 'Next').click();
  expect(await finishedRow(page)).toMatchObject({ TX01_01: 'Kim', IV01_01: 'nothing' });
  expect(requests).toEqual([]);
  expect(page.context().pages()).toHaveLength(1);
});

test('an error of a script is shown in debug mode and stored, and the page goes on', async ({ page }) => {
  const scripts = [
    script('\nmissing();'),
    html('<script src="lost.js"></script>'),
    script('s2.SE01.value = 7'),
  ];
  await importStudy(
    page,
    studyOf({ SE01: { type: 'select', options: ['tea'] } }, [[ask('SE01'), ...scripts]]),
  );
  await page.goto('./#/interview/test?start=mode%3Ddebug');
  await expect(page.getByText(/JavaScript, line 2: .*missing is not defined/)).toBeVisible();
  await expect
    .poll(async () => (await errorsOf(page)).sort().join('\n'))
    .toMatch(/SE01 cannot take.*\n.*"lost.js" is not among.*\n.*missing/);
  await sandboxOf(page).getByText('tea').click();
  await button(sandboxOf(page), 'Next').click();
  await expect(button(page, 'Done')).toBeVisible();
});

test('what a script writes survives a power cut, and its page resumes offline', async ({ device }) => {
  const write = html(
    `<button type="button" onclick="document.getElementById('IV01_01').value = 42">Write</button>`,
  );
  await begin(await device.open(), studyOf({ IV01: internal(1) }, [[ask('IV01'), write]]));
  await button(sandboxOf(device.page), 'Write').waitFor();
  await button(device.page, 'Pause').click();
  await device.goOffline();
  await button(device.page, 'Resume interview').click();
  await button(sandboxOf(device.page), 'Write').click();
  await expect.poll(async () => (await storedCase(device.page)).pending).toEqual({ IV01_01: 42 });
  await device.kill();

  const page = await device.open();
  await button(page, 'Resume interview').click();
  await expect(sandboxOf(page).locator('#IV01_01')).toHaveValue('42');
  await button(sandboxOf(page), 'Next').click();
  await button(page, 'Done').click();
  expect(await exportedRows(page)).toMatchObject([{ IV01_01: 42 }]);
});
