import { expect, type Page } from '@playwright/test';
import { button } from './app';

const QUESTIONS = {
  SD01: { type: 'select', text: 'Way here', options: ['on foot', 'by bus'] },
  TX01: { type: 'text', text: 'Remarks', items: ['Remark'] },
};

export const WAY_PAGE = { id: 'way', content: [{ question: 'SD01' }] };
export const REMARK_PAGE = { id: 'remark', content: [{ question: 'TX01' }] };

/** Two pages, a choice and a text, unless a test asks for others. */
export function visitStudy({ pages = [WAY_PAGE, REMARK_PAGE] as object[], questions = {}, ...keys } = {}) {
  return {
    canvass: 1,
    id: 'visit',
    title: 'Visit',
    questions: { ...QUESTIONS, ...questions },
    questionnaires: [{ id: 'base', pages }],
    ...keys,
  };
}

export const remarkField = (page: Page) => page.locator('#TX01_01');

/** From a screen with the start button to the second page. */
export async function reachRemark(page: Page) {
  await button(page, 'Start interview').click();
  await page.getByText('by bus').click();
  await button(page, 'Next').click();
  await expect(remarkField(page)).toBeVisible();
}

export async function finish(page: Page) {
  await button(page, 'Next').click();
  await button(page, 'Done').click();
  await expect(button(page, 'Start interview')).toBeVisible();
}

export async function interview(page: Page, remark: string) {
  await reachRemark(page);
  await remarkField(page).fill(remark);
  await finish(page);
}

export async function pause(page: Page) {
  await button(page, 'Pause').click();
  await expect(button(page, 'Start interview')).toBeVisible();
}
