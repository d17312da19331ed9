// The conditions that a form can show: comparisons of which all, or any, must hold.
import { Refusal } from '../refusal';
import { parseCondition, type Comparison } from '../study/condition';

export interface SimpleCondition {
  join: 'and' | 'or';
  comparisons: Comparison[];
}

/** Undefined for a condition with brackets or NOT, and for a faulty one. */
export function readSimple(source: string): SimpleCondition | undefined {
  if (source.trim() === '') return { join: 'and', comparisons: [] };
  try {
    const condition = parseCondition(source);
    if (condition.kind === 'compare') return { join: 'and', comparisons: [condition] };
    if (condition.kind === 'not') return undefined;
    const comparisons = condition.parts.filter((part) => part.kind === 'compare');
    return comparisons.length === condition.parts.length ? { join: condition.kind, comparisons } : undefined;
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

export function writeSimple({ join, comparisons }: SimpleCondition): string {
  const written = comparisons.map(({ variable, operator, constant }) => {
    const value = typeof constant === 'number' ? constant : `"${constant.replace(/["\\]/g, '\\$&')}"`;
    return `${variable} ${operator} ${value}`;
  });
  return written.join(` ${join.toUpperCase()} `);
}
