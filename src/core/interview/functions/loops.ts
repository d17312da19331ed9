import type { HostCall, Plain } from '../../php/host';
import { Refusal } from '../../refusal';
import { END, pageNumber } from '../../study/page-names';
import { pack, unpack } from '../packed';
import type { Turn } from '../turn';
import { depart, isArray, type SurveyFunctions } from './survey-function';

function numberAt(call: HostCall, index: number): number {
  const number = Number(call.text(index));
  if (!Number.isFinite(number))
    throw new Refusal(`A loop takes numbers or an array, not "${call.text(index)}".`);
  return number;
}

/** The arguments from `index` on are a count, a range with a step, or an array. A step of 0 never ends. */
function roundsOf(
  turn: Turn,
  call: HostCall,
  index: number,
  key: string,
  round: number,
): { rounds: number | null; value: Plain } {
  const first = call.plain(index);
  if (isArray(first)) {
    const { loopLists } = turn.memory;
    // Later rounds keep to the first one's list, so that a list shuffled anew still gives each entry once.
    const list = (loopLists[key] = (round > 0 && loopLists[key]) || [...first.values()].map(pack));
    return { rounds: list.length, value: unpack(list[round] ?? null) };
  }
  if (call.count <= index + 1) return { rounds: Math.ceil(numberAt(call, index)), value: round };
  const [from, to] = [numberAt(call, index), numberAt(call, index + 1)];
  const step = call.count > index + 2 ? numberAt(call, index + 2) : 1;
  if (step === 0) return { rounds: null, value: from };
  return { rounds: Math.floor((to - from) / step + 1e-9) + 1, value: from + round * step };
}

/** Starts or continues a loop from the current page to `last`. A loop with no round skips its pages. */
function loop(turn: Turn, call: HostCall, last: number, index: number): Plain {
  const { flow } = turn.memory;
  const first = turn.page;
  if (last === END || turn.sequence.indexOf(last) < turn.sequence.indexOf(first)) {
    throw new Refusal('The last page of a loop must be this page or a later one.');
  }
  const running = flow.loop?.first === first ? flow.loop : undefined;
  if (flow.loop && !running) turn.warn('Loops cannot nest: this one ends the loop around it.');
  const { round, key } = running ?? { round: 0, key: `${first} ${flow.passes[first]}` };
  const { rounds, value } = roundsOf(turn, call, index, key, round);
  delete flow.order;
  flow.loop = { first, last, round, rounds, key };
  if (rounds !== null && round >= rounds) {
    delete flow.loop;
    depart(turn, call, { to: 'page', page: turn.sequence[turn.sequence.indexOf(last) + 1] ?? END });
  }
  return value;
}

export const loopFunctions = {
  loopPage: (turn, call) => loop(turn, call, turn.page, 0),
  loopToPage: (turn, call) => loop(turn, call, pageNumber(turn.questionnaire, call.text(0)), 1),
  loopIndex: ({ memory }) => memory.flow.loop?.round ?? null,
} satisfies SurveyFunctions;
