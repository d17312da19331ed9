// A variable holds its latest value. What a repeated page held in each pass is kept beside it.
import type { Changes } from '../study/question-types/question-type';
import type { Values } from '../study/variable';
import { applyChanges, type Round } from './case';
import { isInLoop } from './flow';
import type { Turn } from './turn';

const passOf = ({ memory }: Turn, page: number) => memory.flow.passes[page] ?? 1;

function currentRound(turn: Turn, page: number): Round {
  const { record, memory } = turn;
  const round = passOf(turn, page);
  const recorded = record.rounds.findLast((other) => other.page === page && other.round === round);
  if (recorded) return recorded;
  const first = memory.firstRounds[page];
  if (round === 1 && !isInLoop(memory.flow, turn.sequence, page)) {
    return (memory.firstRounds[page] = first ?? { page, round, values: {} });
  }
  const current = round === 1 && first ? first : { page, round, values: {} };
  record.rounds.push(...(first && first !== current ? [first] : []), current);
  delete memory.firstRounds[page];
  return current;
}

/** Stores values in the case, and in the current pass through `page`. */
export function storeValues(turn: Turn, page: number, changes: Changes, ms?: number): void {
  applyChanges(turn.record.values, changes);
  const round = currentRound(turn, page);
  applyChanges(round.values, changes);
  if (ms !== undefined) round.ms = (round.ms ?? 0) + ms;
}

/** The answers that the open screen starts with. A loop or a page order asks afresh what it asked in another round. */
export function valuesToShow(turn: Turn): Values {
  const { record, memory } = turn;
  const { page } = memory.visit;
  if (!memory.flow.order && !isInLoop(memory.flow, turn.sequence, page)) return record.values;
  const values = { ...record.values };
  const rounds = [
    memory.firstRounds[page] ?? [],
    record.rounds.filter((round) => round.page === page),
  ].flat();
  for (const round of rounds) for (const variable of Object.keys(round.values)) delete values[variable];
  return { ...values, ...rounds.find(({ round }) => round === passOf(turn, page))?.values };
}
