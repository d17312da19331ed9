import { asNumbers } from '../dataset/columns';
import type { Dataset } from '../dataset/dataset';
import { codebookOf, fullView } from '../study/codebook';
import { itemVariable } from '../study/question-types/naming';
import type { Variable } from '../study/variable';
import type { Version } from '../study/version';

/** The items of one rating scale. A reversed item was clicked at `mirror` minus its code. */
export type Battery = { name: string; mirror?: number }[];

/** Fewer equal answers are too likely to be honest. */
const MIN_ITEMS = 4;

export function batteriesOfVersions(versions: readonly Version[]): Battery[] {
  const items = new Map<string, Map<string, Battery[number]>>();
  for (const { study } of versions) {
    for (const [id, question] of Object.entries(study.questions)) {
      if (!('points' in question && 'items' in question)) continue;
      const battery = items.get(id) ?? new Map<string, Battery[number]>();
      items.set(id, battery);
      for (const item of question.items) {
        const name = itemVariable(fullView(study, id, question), item);
        const isReversed = 'reversed' in item && item.reversed;
        if (codebookOf(study).has(name))
          battery.set(name, { name, ...(isReversed && { mirror: question.points + 1 }) });
      }
    }
  }
  return Array.from(items.values(), (battery) => [...battery.values()]).filter(
    ({ length }) => length >= MIN_ITEMS,
  );
}

/** In a data file, the ordinal variables of each question; if it names none, the metric ones. */
export function batteriesOfVariables(variables: readonly Variable[]): Battery[] {
  const wanted = variables.some(({ scale }) => scale === 'ordinal') ? 'ordinal' : 'metric';
  const byQuestion = new Map<string, Battery>();
  for (const { name, question, scale } of variables) {
    if (question && scale === wanted)
      byQuestion.set(question, [...(byQuestion.get(question) ?? []), { name }]);
  }
  return [...byQuestion.values()].filter(({ length }) => length >= MIN_ITEMS);
}

/** 1 for each case that gave one answer throughout in at least this share of the batteries that it answered. */
export function straightLiners(cases: Dataset, batteries: Battery[], percent: number): Uint8Array {
  const missingCodes = new Map(cases.variables.map(({ name, missingCodes }) => [name, missingCodes]));
  const answered = new Uint16Array(cases.size);
  const straight = new Uint16Array(cases.size);
  for (const battery of batteries) {
    const counts = new Uint16Array(cases.size);
    const latest = new Float64Array(cases.size);
    const varies = new Uint8Array(cases.size);
    for (const { name, mirror } of battery) {
      const missing = missingCodes.get(name) ?? [];
      const codes = asNumbers(cases.column(name));
      for (let row = 0; row < codes.length; row++) {
        const code = codes[row] ?? NaN;
        if (Number.isNaN(code) || missing.includes(code)) continue;
        const position = mirror === undefined ? code : mirror - code;
        if (counts[row] !== 0 && latest[row] !== position) varies[row] = 1;
        latest[row] = position;
        counts[row] = (counts[row] ?? 0) + 1;
      }
    }
    counts.forEach((count, row) => {
      if (count < MIN_ITEMS) return;
      answered[row] = (answered[row] ?? 0) + 1;
      if (!varies[row]) straight[row] = (straight[row] ?? 0) + 1;
    });
  }
  return Uint8Array.from(straight, (count, row) =>
    Number(count > 0 && 100 * count >= percent * (answered[row] ?? 0)),
  );
}
