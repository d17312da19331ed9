import { button, expect, expectAccessible, importStudy, test } from '../support/fixtures';
import {
  ask,
  begin,
  DOT,
  expectPage,
  finishedRow,
  html,
  internal,
  php,
  storedCase,
  studyOf,
} from './respondent';

const DRINK = { type: 'select', text: 'Drink?', options: ['tea', 'coffee'], required: true };
const NAME = { type: 'text', text: 'Name?' };

test('a failed check is summed up at the top, which takes the focus and leads to the field', async ({
  page,
}) => {
  const questions = {
    SE01: DRINK,
    NU01: { type: 'number', text: 'Cups?', max: 9 },
    DT01: { type: 'date', text: 'Day?' },
  };
  await begin(
    page,
    studyOf(questions, [[ask('SE01'), ask('NU01'), ask('DT01')]], { settings: { viewer: true } }),
  );
  await page.locator('#NU01_01').fill('12');
  await page.locator('#NU01_01').press('Enter');
  await page.locator('#DT01_01').pressSequentially('03');
  await button(page, 'Next').click();

  const summary = page.getByRole('group', { name: 'Please check your answers' });
  await expect(summary).toBeFocused();
  await expect(summary.getByRole('link')).toHaveText([
    /Drink\?\s*Please answer/,
    /Cups\?\s*Enter 9 or less/,
    /Day\?\s*Enter a complete date/,
  ]);
  await expectAccessible(page);
  await summary.getByRole('link', { name: 'Cups?' }).click();
  await expect(page.locator('#NU01_01')).toBeFocused();
  await expect(page.locator('#NU01_01')).toHaveValue('12');

  await page.locator('#NU01_01').fill('2');
  await page.locator('#DT01_01').fill('2025-01-01');
  await page.getByLabel('I only want to view').check();
  await button(page, 'Next').click();
  expect(await finishedRow(page)).toMatchObject({ SE01: -9, NU01_01: 2, Q_VIEWER: 1 });
});

test('Enter in a field presses no button, and unticking a residual option brings the text back', async ({
  page,
}) => {
  const jump = php("html(buttonToPage('end', 'Skip'));");
  await begin(
    page,
    studyOf({ TX01: { ...NAME, residual: ['unsure'] } }, [[jump, ask('TX01')], [html('Second')]]),
  );
  await page.locator('#TX01_01').fill('Kim');
  await page.keyboard.press('Enter');
  await page.getByLabel('unsure').check();
  await expect(page.locator('#TX01_01')).toHaveValue('');
  await page.getByLabel('unsure').uncheck();
  await expect(page.locator('#TX01_01')).toHaveValue('Kim');
  await button(page, 'Next').click();
  await expectPage(page, 'p2');
  await button(page, 'Back').click();
  await expect(page.locator('#TX01_01')).toHaveValue('Kim');
});

test('switching to a right-to-left language keeps the answers', async ({ page }) => {
  const question = { ...DRINK, options: [{ eng: 'tea', ara: 'شاي' }, 'coffee'] };
  await begin(page, studyOf({ SE01: question }, [[ask('SE01')]], { languages: ['eng', 'ara'] }));
  await page.getByText('tea').click();
  await button(page, 'العربية').click();
  await expect(page.getByLabel('شاي')).toBeChecked();
  await expect(page.locator('form')).toHaveCSS('direction', 'rtl');
  await expect(page.locator('form')).toHaveAttribute('lang', 'ar');
  await expectAccessible(page);
});

test('HTML may open around a question and close after it, and its own inputs fill variables', async ({
  page,
}) => {
  const content = [
    php('html(\'<table><tr><td id="cell"><img src="img/dot.svg" alt="Dot">\');'),
    ask('SE01'),
    html(
      '</td></tr></table><label>Code <input name="IV01_01"></label><span id="submit0"></span><!-- never closed',
    ),
    ask('TX01'),
    ask('IV01'),
  ];
  const layout = '<section id="around">%questionnaire%</section>';
  await begin(page, studyOf({ SE01: DRINK, TX01: NAME, IV01: internal(1) }, [content], { layout }), {
    'img/dot.svg': DOT,
  });
  await expect(page.getByAltText('Dot')).toHaveJSProperty('naturalWidth', 40);
  await page.locator('#around #cell').getByText('coffee').click();
  await page.getByLabel('Code').fill('42');
  await page.locator('#TX01_01').fill('Kim');
  await page.locator('#submit0').click();
  expect(await finishedRow(page)).toMatchObject({ SE01: 2, IV01_01: 42, TX01_01: 'Kim' });
});

test("a study's styles reach its page and nothing else, and its HTML loads nothing from outside", async ({
  page,
  site,
}) => {
  const requests = [];
  site.intercept = ({ url }) => void (url.includes('probe') && requests.push(url));
  const probe = `${site.url}probe`;
  const css = `@import url(${probe}); body { color: rgb(1, 2, 3) } button, * button { font-style: italic }
    p { body:has(&) header, & ~ * { opacity: 0.5 } } @media all { header { display: none } }
    .cover { position: fixed; inset: 0; z-index: 9999; background: url(${probe}) }`;
  const markup = `<style>p::after { content: '!' }</style><link rel="stylesheet" href="own.css"><p>Text</p><div class="cover"></div>
    <img src="${probe}" srcset="${probe} 2x"><video poster="${probe}"></video><svg><image href="${probe}"/></svg>
    <iframe src="${probe}"></iframe><form action="${probe}"><button formaction="${probe}">Send</button></form>
    <meta http-equiv="refresh" content="0;url=${probe}"><div style="background: url('${probe}')"></div>`;
  await begin(page, studyOf({}, [[html(markup)]], { css }), { 'own.css': 'p { font-weight: 900 }' });

  const text = page.getByText('Text', { exact: true });
  await expect(text).toHaveCSS('color', 'rgb(1, 2, 3)');
  await expect(text).toHaveCSS('font-weight', '900');
  expect(await text.evaluate((element) => getComputedStyle(element, '::after').content)).toBe('"!"');
  await expect(button(page, 'Next')).toHaveCSS('font-style', 'italic');
  await expect(button(page, 'Pause')).toHaveCSS('font-style', 'normal');
  await expect(page.getByRole('banner')).toHaveCSS('opacity', '1');
  await button(page, 'Pause').click();
  await expect(button(page, 'Resume interview')).toHaveCSS('font-style', 'normal');
  expect(await page.locator('style', { hasText: 'study-page' }).count()).toBe(0);
  expect(requests).toEqual([]);
});

test('a navigation bar, a code button, a pop-up and a link all keep the interview in place', async ({
  page,
  site,
}) => {
  const bar = php(`html('<div class="s2flex navButtons">'.buttonToPage('p1').buttonToPage('p3').'</div>');`);
  const first = php(
    `html(textlink('terms', 'Terms').' <a href="${site.url}manifest.webmanifest">Outside</a> <a href="">Nowhere</a>');`,
  );
  const questions = { SE01: DRINK, IV01: internal(1), terms: { type: 'note', text: '<p>Small print</p>' } };
  const pages = [
    [bar, first, ask('SE01')],
    [html('Skipped')],
    [php("html(buttonCode('IV01_01', 'Seven', 7));")],
  ];
  const css = 'div.navButtons button.currentPage { background-color: %color.4%; color: white }';
  await begin(page, studyOf(questions, pages, { css, colors: ['#000', '#000', '#000', '#7a1f5c'] }));
  await expect(button(page, 'p1')).toHaveCSS('background-color', 'rgb(122, 31, 92)');
  await expect(button(page, 'Next')).toHaveCSS('background-color', 'rgb(122, 31, 92)');

  await page.getByText('Terms').click();
  await expect(page.getByRole('dialog')).toContainText('Small print');
  await expectAccessible(page);
  await button(page, 'Close').click();
  await page.getByText('Nowhere').click();
  const [beside] = await Promise.all([
    page.context().waitForEvent('page'),
    page.getByText('Outside').click(),
  ]);
  await beside.close();

  await button(page, 'p3').click();
  await button(page, 'Seven').click();
  expect(await finishedRow(page)).toMatchObject({ SE01: -9, IV01_01: 7 });
});

test("a pretest shows the questions' ids and keeps a comment", async ({ page }) => {
  await importStudy(page, studyOf({ TX01: NAME }, [[ask('TX01')]]));
  await page.goto('./#/interview/test?start=mode%3Dpretest');
  await expect(page.getByText('TX01', { exact: true })).toBeVisible();
  await page.getByLabel('Your comment on this page').fill('Too personal');
  await expect.poll(async () => (await storedCase(page))?.comments).toEqual({ 1: 'Too personal' });
});

test('a failed script leaves a plain message and the way back', async ({ page }) => {
  await begin(page, studyOf({}, [[html('First')], [php('html(intdiv(1, 0));')]]));
  await button(page, 'Next').click();
  await expect(page.getByText('cannot go on from here')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Back').click();
  await expectPage(page, 'p1');
});
