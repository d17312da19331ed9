// A variable holds its latest value. What a repeated page held in each pass is kept beside it.
import type { Changes } from '../study/question-types/question-type';
import type { Values } from '../study/variable';
import { applyChanges, type Round } from './case';
import { isInLoop } from './flow';
import type { Turn } from './turn';

const passOf = ({ memory }: Turn, page: number) => memory.flow.passes[page] ?? 1;

/** Stores values in the case, and in the current pass through `page`. */
export function storeValues(turn: Turn, page: number, changes: Changes, ms?: number): void {
  const { record, memory } = turn;
  applyChanges(record.values, changes);

  const round = passOf(turn, page);
  const first = memory.firstRounds[page];
  const index = record.rounds.findLastIndex((other) => other.page === page && other.round === round);
  const earlier = record.rounds[index] ?? (round === 1 ? first : undefined);
  const current: Round = { ...earlier, page, round, values: { ...earlier?.values } };
  applyChanges(current.values, changes);
  if (ms !== undefined) current.ms = (current.ms ?? 0) + ms;

  if (index >= 0) record.rounds[index] = current;
  else if (round === 1 && !isInLoop(memory.flow, turn.sequence, page)) memory.firstRounds[page] = current;
  else {
    record.rounds.push(...(first && round > 1 ? [first] : []), current);
    delete memory.firstRounds[page];
  }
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
