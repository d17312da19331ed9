// From a destination, through any pages that show nothing, to the next screen.
import { END } from '../study/page-names';
import { goodbyeScreen, pageScreen } from './build-screen';
import type { Destination, Ending } from './destination';
import { advance, copyFlow, jump, type Visit } from './flow';
import { endAllLevels, endCase, openQuestionnaire, returnTo, waitingParent } from './levels';
import { emptyOutput, showsSomething } from './output';
import { runContent } from './page-run';
import { enforceQuotas } from './quotas';
import type { Screen } from './screen';
import { ScriptFailure } from './script-failure';
import type { Turn } from './turn';

export const MAX_PAGES_A_STEP = 5000;

type Drawn = Omit<Screen, 'serial'>;
type Outcome = Destination | Drawn;

/** Runs the current page. Until something is shown, the screen belongs to each page in turn. */
function run(turn: Turn): Outcome {
  const { memory } = turn;
  if (!showsSomething(turn.output)) {
    turn.output = emptyOutput();
    memory.visit = { page: turn.page, flow: copyFlow(memory.flow) };
    memory.pages = [];
  }
  const destination = runContent(turn);
  const shows = showsSomething(turn.output);
  if (shows && !memory.pages.includes(turn.page)) memory.pages.push(turn.page);
  if (destination) return destination;
  if (shows) return pageScreen(turn);
  return turn.route === 'back' && memory.history.length > 0
    ? { to: 'previous', route: 'back' }
    : { to: 'next' };
}

function enter(turn: Turn, page: number): Outcome {
  const turnedAway = enforceQuotas(turn);
  if (turnedAway) turn.output = emptyOutput();
  if (turnedAway || page === END) return turnedAway ?? { to: 'end' };
  const { passes } = turn.memory.flow;
  passes[page] = (passes[page] ?? 0) + 1;
  turn.page = page;
  if (turn.route === 'back') turn.route = 'next';
  return run(turn);
}

function revisit(turn: Turn, { page, flow }: Visit): Outcome {
  turn.memory.flow = copyFlow(flow);
  turn.page = page;
  turn.output = emptyOutput();
  return run(turn);
}

function end(turn: Turn, ending: Ending): Outcome {
  const parent = ending.redirect === undefined ? waitingParent(turn.memory) : undefined;
  if (parent) {
    endCase(turn, true, ending.status);
    return returnTo(turn, parent);
  }
  endAllLevels(turn, ending.finished ?? true, ending.status);
  return goodbyeScreen(turn, ending);
}

function follow(turn: Turn, destination: Destination): Outcome {
  const { memory, sequence } = turn;
  const fail = (cause: string) => new ScriptFailure(turn.questionnaire, turn.page, cause);
  switch (destination.to) {
    case 'next':
      return enter(turn, advance(memory.flow, sequence, turn.page));
    case 'page':
      return enter(turn, jump(memory.flow, sequence, destination.page));
    case 'visit':
      turn.route = destination.route;
      return revisit(turn, destination.visit);
    case 'previous': {
      const visit = memory.history.pop();
      if (!visit) throw fail('There is no earlier page to show again.');
      return { to: 'visit', visit, route: destination.route };
    }
    case 'questionnaire':
      return openQuestionnaire(turn, destination);
    case 'parent':
      if (!memory.parent)
        throw fail('No other questionnaire opened this one, so there is none to return to.');
      endCase(turn, true, undefined);
      return returnTo(turn, memory.parent, destination.result);
    case 'end':
      return end(turn, destination);
  }
}

export function walk(turn: Turn, first: Destination): Drawn {
  let outcome: Outcome = first;
  for (let count = 0; 'to' in outcome; count += 1) {
    if (count > MAX_PAGES_A_STEP) {
      const cause = `The pages lead to each other in a circle: ${MAX_PAGES_A_STEP} ran without a screen.`;
      throw new ScriptFailure(turn.questionnaire, turn.page, cause, turn.departureLine);
    }
    outcome = follow(turn, outcome);
  }
  return outcome;
}
