import type { Page } from '@playwright/test';
import Papa from 'papaparse';
import { button, downloadFrom } from '../support/app';

export const streetSurvey = (changes: object = {}) => ({
  canvass: 1,
  id: 'street',
  title: { eng: 'Street survey', ger: 'Straßenumfrage' },
  languages: ['eng', 'ger'],
  questions: {
    SD01: { type: 'select', text: 'Way here', required: true, options: ['on foot', 'by bus'] },
    TX01: { type: 'text', text: 'Remarks', items: ['Remark'] },
    IV01: { type: 'internal', items: [{ text: 'Site', options: ['Market', 'Station'] }, 'Household size'] },
  },
  questionnaires: [
    { id: 'base', pages: [{ content: [{ question: 'SD01' }] }, { content: [{ question: 'TX01' }] }] },
  ],
  ...changes,
});

/** From its first page to its goodbye page. */
export async function answerStreetSurvey(page: Page, remark = 'none') {
  await page.getByText('by bus').click();
  await button(page, 'Next').click();
  await page.locator('#TX01_01').fill(remark);
  await button(page, 'Next').click();
  await button(page, 'Done').waitFor();
}

export async function exportedRows(page: Page, study = 'street') {
  await page.goto(`./#/study/${study}/data`);
  const { text } = await downloadFrom(page, 'Export CSV');
  return Papa.parse<Record<string, string>>(text, { header: true, skipEmptyLines: true }).data;
}
