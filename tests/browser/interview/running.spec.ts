import { createServer } from 'node:http';
import { button, expect, expectAccessible, importStudy, test } from '../support/fixtures';
import { expectSaved, rowsOf, storedCases } from '../support/storage';
import {
  finish,
  interview,
  reachRemark,
  REMARK_PAGE,
  remarkField,
  visitStudy,
  WAY_PAGE,
} from '../support/visit-study';

const script = (php) => ({ content: [{ php }] });
const startLink = (link) => `./#/interview/visit?${new URLSearchParams({ start: link })}`;

test('a change of language keeps what is entered, also through a reload', async ({ page }) => {
  const TX01 = { type: 'text', text: { eng: 'Remarks', ger: 'Anmerkungen' }, items: ['Remark'] };
  await importStudy(page, visitStudy({ languages: ['eng', 'ger'], questions: { TX01 } }));
  await reachRemark(page);
  await remarkField(page).fill('halb');
  await button(page, 'Deutsch').click();
  await expect(page.getByText('Anmerkungen')).toBeVisible();
  await page.reload();
  await expect(button(page, 'Weiter')).toBeVisible();
  await expect(remarkField(page)).toHaveValue('halb');
  await expectAccessible(page);
  expect(await storedCases(page)).toMatchObject([{ language: 'ger' }]);
});

test('after a script error the interviewer can go back, or close the case with its answers', async ({
  page,
}) => {
  await importStudy(page, visitStudy({ pages: [WAY_PAGE, script('$n = 0;\nhtml(1 % $n);')] }));
  await button(page, 'Start interview').click();
  await page.getByText('by bus').click();
  await button(page, 'Next').click();
  await expect(button(page, 'Close as unfinished')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Back').click();
  await expect(page.getByLabel('by bus')).toBeChecked();
  await button(page, 'Next').click();
  await button(page, 'Close as unfinished').click();
  await expect(button(page, 'Start interview')).toBeVisible();
  expect(await storedCases(page)).toMatchObject([
    { status: 'brokeoff', finished: false, values: { SD01: 2 }, errors: [{ page: 2, line: 2 }] },
  ]);
});

test('a redirect to a start link begins the next case', async ({ page }) => {
  await importStudy(page, visitStudy({ pages: [WAY_PAGE, script("redirect('?r=' . (reference() + 1));")] }));
  await page.goto(startLink('r=7&mode=pretest'));
  await page.getByText('by bus').click();
  await button(page, 'Next').click();
  await expect(page.getByText('Case 2')).toBeVisible();
  await expect(page.getByLabel('by bus')).not.toBeChecked();
  await page.reload();
  await expect(page.getByText('Case 2')).toBeVisible();
  expect(await storedCases(page)).toMatchObject([
    { ref: '7', finished: true },
    { ref: '8', finished: false, mode: 'pretest' },
  ]);
});

test('an outside address is followed if its host answers, and else shown as a link', async ({ page }) => {
  const visited = [];
  const panel = createServer((request, response) => {
    visited.push(request.url);
    response.end('Panel');
  });
  await new Promise<void>((resolve) => panel.listen(0, '127.0.0.1', resolve));
  const address = `http://127.0.0.1:${(panel.address() as { port: number }).port}/complete`;
  try {
    await importStudy(page, visitStudy({ pages: [WAY_PAGE, script(`redirect('${address}');`)] }));
    await button(page, 'Start interview').click();
    await button(page, 'Next').click();
    await page.waitForURL(address);
    expect(visited.filter((url) => url === '/complete')).toHaveLength(1);

    await page.goto('./');
    await button(page, 'Start interview').click();
    await expect(button(page, 'Next')).toBeVisible();
    await page.context().setOffline(true);
    await button(page, 'Next').click();
    await expect(page.getByRole('link', { name: address })).toBeVisible();
    expect((await storedCases(page)).map(({ finished }) => finished)).toEqual([true, true]);
  } finally {
    panel.closeAllConnections();
    panel.close();
  }
});

test('debug mode shows the route, draws and variables, and writes to the scratch copy', async ({ page }) => {
  const RG01 = { type: 'random', slips: ['only'] };
  const count =
    "question('RG01'); $n = (dbGet('n')[0] ?? 0) + 1; dbSet('n', $n); registerVariable('n'); html(\"Visitor $n\");";
  await importStudy(
    page,
    visitStudy({
      questions: { RG01 },
      pages: [WAY_PAGE, { content: [{ php: count }, ...REMARK_PAGE.content] }],
    }),
  );
  await interview(page, 'real');
  await interview(page, 'real');
  await page.goto(startLink('mode=debug'));
  await page.getByText('by bus').click();
  await button(page, 'Next').click();
  await expect(page.getByText('Visitor 1')).toBeVisible();
  await expect(page.getByRole('complementary', { name: 'Debug' })).toContainText(
    /1 → 2.*Draws\s*RG01\s*1.*SD01\s*2/s,
  );
  await expectAccessible(page);
  expect(await rowsOf(page, 'contentWrites')).toMatchObject([
    { scratch: 0, row: ['2'] },
    { scratch: 1, row: ['1'] },
  ]);
});

test('browser and screen are recorded only if the study asks', async ({ page }) => {
  await importStudy(page, visitStudy());
  await interview(page, 'plain');
  await importStudy(page, visitStudy({ settings: { recordBrowser: true } }));
  await interview(page, 'recorded');
  const [plain, recorded] = await storedCases(page);
  expect(plain.field).toEqual({ device: 0 });
  expect(recorded.field).toMatchObject({
    browser: expect.stringContaining('Chrom'),
    screen: expect.stringMatching(/^\d+x\d+$/),
  });
});

test('a sub-interview resumes by itself, and returns to the case that waits for it', async ({ page }) => {
  const questionnaires = [
    {
      id: 'base',
      pages: [WAY_PAGE, script("multiLevelDown('member');"), { content: [{ html: '<p>Back again</p>' }] }],
    },
    { id: 'member', pages: [REMARK_PAGE] },
  ];
  await importStudy(page, visitStudy({ questionnaires }));
  await reachRemark(page);
  await remarkField(page).fill('the daughter');
  await expectSaved(page, { TX01_01: 'the daughter' });
  await page.goto('./');
  await button(page, 'Resume interview').click();
  await button(page, 'Next').click();
  await expect(page.getByText('Back again')).toBeVisible();
  await page.reload();
  await finish(page);
  const [household, member] = await storedCases(page);
  expect(household).toMatchObject({ finished: true, values: { SD01: 2 } });
  expect(member).toMatchObject({
    finished: true,
    parent: household.uuid,
    values: { TX01_01: 'the daughter' },
  });
  expect(await rowsOf(page, 'resumes')).toEqual([]);
});
