import { setTimeout as after } from 'node:timers/promises';
import { randomInteger, seededRandom } from '../../../src/core/random';
import { button, expect, importStudy, test } from '../support/fixtures';
import { rowsOf, storedCases } from '../support/storage';

const KILLS = process.env.FIELD_FULL === '1' ? 100 : 3;
const PAGES = [1, 2, 3];

const count = (key) => `dbSet('${key}', (dbGet('${key}')[0] ?? 0) + 1);`;

const study = {
  canvass: 1,
  id: 'crash',
  title: 'Crash',
  questions: {
    RG01: { type: 'random', slips: ['a', 'b', 'c'] },
    ...Object.fromEntries(
      PAGES.map((page) => [`TX0${page}`, { type: 'text', text: 'Word', items: ['Word'] }]),
    ),
  },
  questionnaires: [
    {
      id: 'base',
      pages: PAGES.map((page) => ({
        content: [
          { question: 'RG01' },
          { php: `${count(`entered ${page}`)} html('<p id="case">' . caseNumber() . '</p>');` },
          { question: `TX0${page}` },
        ],
        after: count(`left ${page}`),
      })),
    },
  ],
};

/** Interviews as fast as the app allows, so that a kill is likely to fall into a transaction. It reports each answer whose page has turned. */
async function interviewWithoutEnd() {
  const named = (name) =>
    [...document.querySelectorAll('button')].find((one) => one.textContent.trim() === name);
  for (;;) {
    await new Promise((resolve) => setTimeout(resolve));
    const input = document.querySelector<HTMLInputElement>('main [id^=TX0][id$=_01]');
    const pressed = input
      ? named('Next')
      : (named('Done') ?? named('Resume interview') ?? named('Start interview'));
    if (!pressed) continue;
    const answer = input && {
      number: Number(document.querySelector('#case').textContent),
      variable: input.id,
      text: crypto.randomUUID(),
    };
    if (answer) {
      input.value = answer.text;
      input.dispatchEvent(new Event('input', { bubbles: true }));
    }
    pressed.click();
    while (pressed.isConnected) await new Promise((resolve) => setTimeout(resolve));
    if (answer) console.log(`committed ${JSON.stringify(answer)}`);
  }
}

async function expectEverythingOnce(page, committed) {
  const cases = await storedCases(page);
  expect(cases.map(({ number }) => number)).toEqual(cases.map((_, at) => at + 1));
  expect(
    committed.filter(({ number, variable, text }) => cases[number - 1]?.values[variable] !== text),
  ).toEqual([]);

  const counted = cases.flatMap(({ draws }) => draws.RG01.counted);
  const bySlip = [1, 2, 3].map((slip) => counted.filter((drawn) => drawn === slip).length);
  expect(counted).toHaveLength(cases.length);
  expect(Math.max(...bySlip) - Math.min(...bySlip)).toBeLessThanOrEqual(1);

  const written = Object.fromEntries(
    (await rowsOf(page, 'contentWrites')).map(({ key, row }) => [key, Number(row[0])]),
  );
  for (const number of PAGES) {
    expect(written[`entered ${number}`] ?? 0).toBe(
      cases.filter(({ lastPage }) => lastPage >= number - 1).length,
    );
    expect(written[`left ${number}`] ?? 0).toBe(cases.filter(({ lastPage }) => lastPage >= number).length);
  }
  const open = cases.filter(({ ended }) => !ended).map(({ uuid }) => uuid);
  expect((await rowsOf(page, 'resumes')).map(({ uuid }) => uuid).sort()).toEqual(open.sort());
  return cases.length;
}

test(`after each of ${KILLS} kills, every committed answer, urn count and dbSet is there exactly once`, async ({
  device,
}) => {
  test.setTimeout(KILLS * 60_000);
  const random = seededRandom('crash');
  const committed = [];
  let page = await device.open('', { serviceWorkers: 'block' });
  await importStudy(page, study);
  let cases = 0;
  for (let kill = 0; kill < KILLS; kill++) {
    page.on('console', (message) => {
      if (message.text().startsWith('committed '))
        committed.push(JSON.parse(message.text().slice('committed '.length)));
    });
    const running = page.waitForEvent('console', (message) => message.text().startsWith('committed '));
    page.evaluate(interviewWithoutEnd).catch(() => undefined);
    await running;
    await after(randomInteger(random, 0, 800));
    await device.kill();

    page = await device.open('', { serviceWorkers: 'block' });
    await expect(button(page, 'Start interview')).toBeVisible();
    cases = await expectEverythingOnce(page, committed);
  }
  console.log(`${KILLS} kills, ${cases} cases, ${committed.length} committed answers`);
});
