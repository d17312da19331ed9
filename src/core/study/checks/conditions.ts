import { requireVariable } from '../../interview/lookup';
import { parseCondition, variablesIn } from '../condition';
import type { Study } from '../schema';
import { visitParts } from './parts';
import type { Report } from './report';

/** Gives the variables that the condition names. */
export function checkCondition(study: Study, source: string, report: Report): string[] {
  const condition = report.attempt(() => parseCondition(source));
  const names = new Set(condition ? variablesIn(condition) : []);
  return [...names].flatMap((name) => report.attempt(() => requireVariable(study, name)) ?? []);
}

export function checkConditions(study: Study, report: Report): void {
  visitParts(study, (part, path) => {
    if ('if' in part && typeof part.if === 'string') checkCondition(study, part.if, report.at(...path, 'if'));
  });
}
