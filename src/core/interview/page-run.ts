// Running one page: its content when it is entered, its rules when it is submitted.
import { seededRandom, type Random } from '../random';
import { Refusal } from '../refusal';
import { describePage } from '../study/page-names';
import type { Page } from '../study/sections/questionnaire';
import { Departure, type Destination } from './destination';
import { applies } from './lookup';
import { fill } from './placeholders';
import { ScriptFailure } from './script-failure';
import { showHtml, showQuestion } from './show';
import { wordsOf } from '../study/study-words';
import type { Turn } from './turn';

/** Runs `work` on the current page, and gives the destination that a script chose, if any. */
function onPage(
  turn: Turn,
  work: (page: Page, random: Random) => Destination | undefined,
): Destination | undefined {
  const page = turn.questionnaire.pages[turn.page - 1];
  if (!page) return undefined;
  const { seed, flow } = turn.memory;
  const random = seededRandom(
    seed,
    turn.submitting ? 'after' : 'page',
    flow.place,
    turn.page,
    flow.passes[turn.page] ?? 0,
  );
  try {
    return work(page, random);
  } catch (error) {
    if (error instanceof Departure) return error.destination;
    throw error instanceof Refusal ? new ScriptFailure(turn.questionnaire, turn.page, error.message) : error;
  }
}

export function runContent(turn: Turn): Destination | undefined {
  return onPage(turn, (page, random) => {
    const isShown = applies(turn.record, page);
    turn.trace(
      `${isShown ? 'Ran' : 'Skipped, by its condition,'} ${describePage(turn.questionnaire, turn.page)}.`,
    );
    if (!isShown) return undefined;
    turn.ran.push({ questionnaire: turn.questionnaire.id, page: turn.page });
    for (const entry of page.content) {
      if (!applies(turn.record, entry)) continue;
      if ('php' in entry) turn.world.runScript(turn, entry.php, random);
      else if ('html' in entry) showHtml(turn, turn.wording(entry.html));
      else showQuestion(turn, entry.question, { codes: entry.items });
    }
    return undefined;
  });
}

export function runAfter(turn: Turn): Destination | undefined {
  return onPage(turn, ({ after }, random) => {
    if (after !== undefined) turn.world.runScript(turn, after, random);
    return undefined;
  });
}

export function screenOut(turn: Turn): Destination | undefined {
  return onPage(turn, (page) => {
    const rule = page.screenOut.find((candidate) => applies(turn.record, candidate));
    if (!rule) return undefined;
    turn.trace(`Screened out: ${rule.if}.`);
    const message = rule.message
      ? turn.wording(rule.message)
      : wordsOf(turn.study, turn.record.language).screenOut;
    return { to: 'end', status: 'screenout', message: fill(turn, message) };
  });
}
