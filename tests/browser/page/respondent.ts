// Small studies written inline, answered in the built app, and read back from its export.
import { strToU8, zipSync } from 'fflate';
import Papa from 'papaparse';
import { button, downloadFrom, expect, importStudy, link } from '../support/fixtures';

export const ask = (id) => ({ question: id });
export const html = (text) => ({ html: text });
export const php = (code) => ({ php: code });
export const script = (code) => html(`<script>${code}</script>`);
export const internal = (count) => ({
  type: 'internal',
  items: Array.from({ length: count }, (_, index) => `v${index + 1}`),
});

export const DOT =
  '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40"><circle cx="20" cy="20" r="18" fill="teal"/></svg>';

/** Each page is its content. The ids and titles are p1, p2 and so on. */
export function studyOf(questions, pages, rest = {}) {
  const listed = pages.map((content, index) => ({ id: `p${index + 1}`, title: `p${index + 1}`, content }));
  return {
    canvass: 1,
    id: 'test',
    title: 'Test',
    questions,
    questionnaires: [{ id: 'base', pages: listed }],
    ...rest,
  };
}

export function zipOf(study, files = {}) {
  const entries = Object.entries({ 'study.yaml': JSON.stringify(study), ...files });
  return zipSync(Object.fromEntries(entries.map(([name, content]) => [name, strToU8(content)])));
}

export async function begin(page, study, files = {}) {
  await importStudy(page, zipOf(study, files));
  await button(page, 'Start interview').click();
}

/** Where a page with scripts is drawn. */
export const sandboxOf = (page) => page.frameLocator('iframe:not([hidden])').frameLocator('iframe');

export const expectPage = (scope, title) =>
  expect(scope.getByRole('heading', { level: 1, name: title, exact: true })).toBeVisible();

export async function exportedRows(page) {
  await page.goto('./');
  await link(page, 'Data').click();
  const { text } = await downloadFrom(page, 'Export CSV');
  return Papa.parse(text, {
    header: true,
    dynamicTyping: (name) => !/^(DT|TM)/.test(name),
    skipEmptyLines: true,
  }).data;
}

/** Waits for the goodbye page and gives the case's row. */
export async function finishedRow(page) {
  await button(page, 'Done').click();
  return (await exportedRows(page))[0];
}

/** The first case as storage has it at this moment. */
export function storedCase(page) {
  return page.evaluate(async () => {
    const settled = (request) =>
      new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await settled(indexedDB.open('canvass'));
    const [stored] = await settled(database.transaction('cases').objectStore('cases').getAll());
    database.close();
    return stored?.record ?? stored;
  });
}
