import { escapeHtml } from '../../html';
import type { HostCall, Plain } from '../../php/host';
import { pageNumber } from '../../study/page-names';
import type { Text } from '../../study/text';
import type { Turn } from '../turn';
import { setPlaceholder } from './content';
import { entriesOf, isArray, isGiven, textsIn, type SurveyFunctions } from './survey-function';
import { requireWritable } from './values';

/** A caption is a text, or an array by language. */
function captionOf(value: Plain): Text['wording'] | undefined {
  if (!isArray(value)) return textsIn(value)[0] || undefined;
  return Object.fromEntries(entriesOf(value).map(([language, text]) => [language, textsIn(text).join('')]));
}

function buttonHtml(name: string, value: string, classes: string[], caption: string): string {
  return `<button type="button" name="${name}" value="${escapeHtml(value)}" class="${escapeHtml(classes.join(' '))}">${caption}</button>`;
}

function buttonToPage(turn: Turn, call: HostCall): string {
  const target = call.text(0).trim();
  const page = pageNumber(turn.questionnaire, target);
  const caption =
    captionOf(call.plain(1)) ?? turn.questionnaire.pages[page - 1]?.title?.wording ?? escapeHtml(target);
  const classes = ['buttonToPage', ...textsIn(call.plain(3))];
  const button = (text: string, ...more: string[]) =>
    buttonHtml('submitGo', target, [...classes, ...more], text);

  const jumps = call.truthy(2) ? turn.memory.jumps : turn.output.jumps;
  if (!jumps.includes(target)) jumps.push(target);
  if (typeof call.plain(2) === 'string' && call.truthy(2)) {
    const inEach = (texts: Record<string, string>) =>
      Object.fromEntries(Object.entries(texts).map(([language, text]) => [language, button(text)]));
    setPlaceholder(turn, call.text(2), {
      html: typeof caption === 'string' ? button(caption) : inEach(caption),
    });
  }
  return button(turn.wording({ wording: caption }), ...(page === turn.page ? ['currentPage'] : []));
}

export const buttonFunctions = {
  buttonToPage,
  /** A Next button that stores a code in an internal variable. */
  buttonCode(turn, call) {
    const variable = requireWritable(turn.study, call.text(0), false).name;
    const caption = turn.wording({ wording: captionOf(call.plain(1)) ?? escapeHtml(call.text(2)) });
    const index = turn.output.codeButtons.push({ variable, code: call.text(2) }) - 1;
    const html = buttonHtml('submitCode', String(index), ['buttonCode'], caption);
    turn.spendOnText(html);
    if (isGiven(call, 3)) setPlaceholder(turn, call.text(3), { html });
    return html;
  },
} satisfies SurveyFunctions;
