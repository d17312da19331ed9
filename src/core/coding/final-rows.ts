import type { Column, Dataset } from '../dataset/dataset';
import { Refusal } from '../refusal';
import type { Value, Values, Variable } from '../study/variable';
import { isCategory } from './categories';
import { disputedCategories, entriesFor, type ComparedUnit, type Comparison } from './comparison';

/** What a unit's coders agree on, with all their comments. */
export function agreedValues(unit: ComparedUnit, variables: readonly Variable[]): Values {
  const agreed = variables.flatMap((variable) => {
    const entries = entriesFor(unit, variable);
    const given = entries.filter((entry) => entry !== undefined);
    if (given.length === 0 || (isCategory(variable) && entries.length > 1)) return [];
    return [[variable.name, given.length > 1 ? given.join(' / ') : given[0]]];
  });
  return Object.fromEntries(agreed);
}

function outcomeOf(unit: ComparedUnit, variables: readonly Variable[]): string {
  if (unit.resolution) return 'resolved';
  if (disputedCategories(unit, variables).length > 0) return 'disputed';
  if (unit.waiting) return 'waiting';
  return unit.codings.filter(Boolean).length > 1 ? 'agreed' : 'single';
}

function columnOf(cells: (Value | null)[]): Column {
  if (cells.some((cell) => typeof cell === 'string')) return { kind: 'cell', values: cells };
  return { kind: 'number', values: Float64Array.from(cells, (cell) => Number(cell ?? NaN)) };
}

/** One row for each unit: its resolution, or else what its coders agree on. A disputed cell is empty. */
export function finalRows({ units, variables }: Comparison): Dataset {
  const rows = units.map((unit) => unit.resolution ?? agreedValues(unit, variables));
  const added = (name: string, label: string, scale: Variable['scale']) => ({
    name,
    label,
    scale,
    valueLabels: [],
    missingCodes: [],
  });
  const table: [Variable, (Value | null)[]][] = [
    [added('UNIT', 'Unit', 'text'), units.map(({ id }) => id)],
    [
      added('CODINGS', 'Number of codings', 'metric'),
      units.map(({ codings }) => codings.filter(Boolean).length),
    ],
    [added('OUTCOME', 'How the codes came about', 'text'), units.map((unit) => outcomeOf(unit, variables))],
    ...variables.map((variable): (typeof table)[number] => [
      variable,
      rows.map((row) => row[variable.name] ?? null),
    ]),
  ];
  const columns = new Map(table.map(([{ name }, cells]) => [name, columnOf(cells)]));
  return {
    size: units.length,
    variables: table.map(([variable]) => variable),
    column(name) {
      const column = columns.get(name);
      if (!column) throw new Refusal(`There is no variable ${name}.`);
      return column;
    },
  };
}
