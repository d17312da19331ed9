import { answersOf, type Case } from '../interview/case';
import type { Value, Values } from '../study/variable';

/** The variables that say who coded what. Without `round`, all codings are of round 1. */
export interface CodingVariables {
  coder: string;
  unit: string;
  round?: string;
}

/** One case, seen as a coder's work on one unit. */
export interface Coding {
  uuid: string;
  round: number;
  unit: string;
  coder: Value;
  finished: boolean;
  savedMs: number;
  values: Values;
}

const questionOf = (variable: string) => variable.replace(/(_.*|x\d+)$/, '');

/** A recoding begins with all earlier codes, also those of questions that a filter then skips. */
function askedValues({ asked }: Case, values: Values): Values {
  const questions = new Set(Object.keys(asked).map(questionOf));
  return Object.fromEntries(Object.entries(values).filter(([name]) => questions.has(questionOf(name))));
}

export function codingOf(record: Case, variables: CodingVariables): Coding | undefined {
  const values = answersOf(record);
  const [coder, unit] = [values[variables.coder], values[variables.unit]];
  if (coder === undefined || unit === undefined) return undefined;
  const round = variables.round === undefined ? 1 : Number(values[variables.round]);
  const { uuid, finished, lastData } = record;
  return {
    uuid,
    round,
    unit: String(unit),
    coder,
    finished,
    savedMs: lastData.ms,
    values: finished ? askedValues(record, values) : values,
  };
}

/** The same on every device, whatever the order in which cases arrived. */
function supersedes(a: Coding, b: Coding): boolean {
  return (Number(a.finished) - Number(b.finished) || a.savedMs - b.savedMs || (a.uuid > b.uuid ? 1 : -1)) > 0;
}

/** The coding that counts for each round, unit and coder: the latest finished one, or else the latest. */
export class Codings {
  private readonly rounds = new Map<number, Map<string, Map<Value, Coding>>>();

  constructor(codings: Iterable<Coding>) {
    for (const coding of codings) {
      const units = this.rounds.get(coding.round) ?? new Map<string, Map<Value, Coding>>();
      const coders = units.get(coding.unit) ?? new Map<Value, Coding>();
      this.rounds.set(coding.round, units.set(coding.unit, coders));
      const other = coders.get(coding.coder);
      if (!other || supersedes(coding, other)) coders.set(coding.coder, coding);
    }
  }

  get(round: number, unit: string, coder: Value): Coding | undefined {
    return this.rounds.get(round)?.get(unit)?.get(coder);
  }

  finishedIn(round: number): Coding[] {
    const units = [...(this.rounds.get(round)?.values() ?? [])];
    return units.flatMap((coders) => [...coders.values()].filter(({ finished }) => finished));
  }
}
