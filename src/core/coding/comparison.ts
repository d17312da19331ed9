import { agreementOf, type Agreement } from '../analysis/agreement/agreement';
import type { Level } from '../analysis/agreement/alpha';
import type { Value, Values, Variable } from '../study/variable';
import { codeLabel, isCategory } from './categories';
import type { Codings } from './codings';

/** One round's codings, side by side. */
export interface Comparison {
  coders: { code: Value; name: string }[];
  variables: Variable[];
  codersPerUnit: number;
  units: ComparedUnit[];
}

export interface ComparedUnit {
  id: string;
  /** By coder, in the order of `coders`. */
  codings: (Values | undefined)[];
  resolution: Values | undefined;
  /** Whether someone has yet to code it. */
  waiting: boolean;
}

export interface CategoryAgreement extends Agreement {
  name: string;
  label: string;
  /** The level that its scale suggests. */
  level: Level;
  disagreements: number;
}

export interface Disagreement {
  unit: string;
  category: string;
  /** Labels by coder: null for one who did not code the unit, empty for no code. */
  codes: (string | null)[];
  /** The label that it was resolved to. */
  resolved?: string;
}

export function finishedValues(
  codings: Codings,
  round: number,
  unit: string,
  coder: Value,
): Values | undefined {
  const coding = codings.get(round, unit, coder);
  return coding?.finished ? coding.values : undefined;
}

/** The different entries that a unit's coders made. No entry, as behind a filter, is one too. */
export function entriesFor({ codings }: ComparedUnit, { name }: Variable): (Value | undefined)[] {
  return [...new Set(codings.flatMap((values) => (values ? [values[name]] : [])))];
}

export function disputedCategories(unit: ComparedUnit, variables: readonly Variable[]): Variable[] {
  return variables.filter((variable) => isCategory(variable) && entriesFor(unit, variable).length > 1);
}

export function categoryAgreements({
  coders,
  variables,
  units,
  codersPerUnit,
}: Comparison): CategoryAgreement[] {
  const names = coders.map(({ name }) => name);
  return variables.filter(isCategory).map((variable) => {
    const { name, label, scale, missingCodes } = variable;
    const valid = (code: Value | undefined) =>
      code === undefined || missingCodes.some((missing) => missing === code) ? null : code;
    const ratings = units.map(({ codings }) => codings.map((values) => valid(values?.[name])));
    const level = scale === 'metric' ? 'interval' : scale === 'ordinal' ? 'ordinal' : 'nominal';
    const disagreements = units.filter((unit) => entriesFor(unit, variable).length > 1).length;
    return { name, label, level, disagreements, ...agreementOf(ratings, names, codersPerUnit) };
  });
}

export function listDisagreements({ variables, units }: Comparison): Disagreement[] {
  return units.flatMap((unit) =>
    disputedCategories(unit, variables).map((variable) => ({
      unit: unit.id,
      category: variable.label,
      codes: unit.codings.map((values) => (values ? codeLabel(variable, values[variable.name]) : null)),
      ...(unit.resolution && { resolved: codeLabel(variable, unit.resolution[variable.name]) }),
    })),
  );
}
