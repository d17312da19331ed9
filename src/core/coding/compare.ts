import { codebookOf } from '../study/codebook';
import type { Study } from '../study/schema';
import { codedVariables, codeLabel } from './categories';
import type { Codings, CodingVariables } from './codings';
import { finishedValues, type Comparison } from './comparison';
import { RESOLVER, roundOf, unitsOf, type Plan } from './plan';

export function compareRound(study: Study, plan: Plan, codings: Codings, round: number): Comparison {
  const planned = roundOf(plan, round);
  const active = new Set(codings.finishedIn(round).map(({ coder }) => coder));
  const coders = plan.coders
    .map((name, at) => ({ code: at + 1, name }))
    .filter(({ code }) => active.has(code) || planned.assignment[code - 1]?.length);
  const assigned = planned.assignment.map((units) => new Set(units));
  const units = unitsOf(plan, planned).map((id) => {
    const own = coders.map(({ code }) => finishedValues(codings, round, id, code));
    const owed = assigned.filter((list) => list.has(id)).length;
    const resolution = finishedValues(codings, round, id, RESOLVER);
    return { id, codings: own, resolution, waiting: own.filter(Boolean).length < owed };
  });
  return { coders, variables: codedVariables(study), codersPerUnit: planned.codersPerUnit, units };
}

/** For a study with no plan, whose own scripts hand out the units. */
export function compareCases(study: Study, codings: Codings, variables: CodingVariables): Comparison {
  const finished = codings.finishedIn(1);
  const inOrder = new Intl.Collator('en', { numeric: true }).compare;
  const coderVariable = codebookOf(study).get(variables.coder);
  const coders = [...new Set(finished.map(({ coder }) => coder))]
    .sort((a, b) => inOrder(String(a), String(b)))
    .map((code) => ({ code, name: coderVariable ? codeLabel(coderVariable, code) : String(code) }));
  const units = [...new Set(finished.map(({ unit }) => unit))].sort(inOrder).map((id) => ({
    id,
    codings: coders.map(({ code }) => finishedValues(codings, 1, id, code)),
    resolution: undefined,
    waiting: false,
  }));
  return {
    coders,
    variables: codedVariables(study).filter(
      ({ name }) => name !== variables.coder && name !== variables.unit,
    ),
    codersPerUnit: units.reduce((most, unit) => Math.max(most, unit.codings.filter(Boolean).length), 0),
    units,
  };
}
