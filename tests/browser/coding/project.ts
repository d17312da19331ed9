import { button, expect, fileOf, link } from '../support/fixtures';

export const POSTS = {
  '007': 'On time again <b>wow</b>',
  p2: 'Late and cold',
  p3: 'Well, it came',
  p4: 'The driver waited for me',
};

/** Sets up a new analysis of the posts, by clicks alone. */
export async function setUpProject(page, { coders = ['Coder A', 'Coder B'], size = '' } = {}) {
  await page.goto('./');
  await link(page, 'New content analysis').click();
  const table = `id;post\n${Object.entries(POSTS)
    .map((post) => post.join(';'))
    .join('\n')}`;
  await page.getByLabel('Choose a table').setInputFiles(fileOf(table, 'posts.csv'));
  await page.getByRole('radio', { name: 'Column names' }).check();
  await button(page, 'Use these units').click();
  await page.getByLabel('Title of the analysis').fill('Bus line 4');
  const categories = [
    ['Tone', 'select', '0 = neutral\n1 = praise\n2 = complaint'],
    ['Topics', 'checkbox', 'time\nstaff'],
    ['Remark', 'text'],
  ];
  for (const [at, [name, kind, codes]] of categories.entries()) {
    if (at > 0) await button(page, 'Add category').click();
    const group = page.getByRole('group', { name: `Category ${at + 1}` });
    await group.getByLabel(`Category ${at + 1}`).fill(name);
    await group.getByLabel('Kind').selectOption(kind);
    if (codes) await group.getByLabel('Codes', { exact: true }).fill(codes);
  }
  await page.getByLabel('Names').fill(coders.join('\n'));
  await page.getByLabel('Number of units').fill(size);
  await button(page, 'Assign units').click();
  await expect(coderRow(page, coders[0])).toBeVisible();
}

export const coderRow = (page, name) => page.getByRole('listitem', { name });

export const openDesk = (page, name) => coderRow(page, name).getByRole('link', { name: 'Code' }).click();

/** The id of the unit on show, once its categories take keys. */
export async function shownUnit(page) {
  await expect(page.locator('input[name=CA01]:focus')).toBeVisible();
  return (await page.getByRole('heading', { name: /^Unit / }).innerText()).slice('Unit '.length);
}

/** Codes the next units by keyboard, with the tone given for each id. */
export async function codeUnits(page, count, tones) {
  const seen = [];
  for (let done = 0; done < count; done++) {
    const id = await shownUnit(page);
    await expect(page.getByText(POSTS[id])).toBeVisible();
    for (const key of [String(tones[id]), '1', 'Enter', 'Enter', 'Enter']) await page.keyboard.press(key);
    await expect(page.getByRole('heading', { name: `Unit ${id}` })).toBeHidden();
    seen.push(id);
  }
  return seen;
}
