import type { Path } from './problem';
import { isMap } from './shapes';

/** What one entry of each list or map is called. */
const ENTRY_NAMES = new Map(
  Object.entries({
    questions: 'question',
    questionnaires: 'questionnaire',
    pages: 'page',
    content: 'content',
    items: 'item',
    options: 'option',
    slips: 'slip',
    residual: 'residual option',
    quotas: 'quota',
    cells: 'cell',
    rotations: 'rotation',
    blocks: 'block',
    screenOut: 'screen-out rule',
  }),
);

const child = (parent: unknown, key: string | number): unknown =>
  typeof parent === 'object' && parent !== null && Object.hasOwn(parent, key)
    ? Reflect.get(parent, key)
    : undefined;

export const valueAt = (data: unknown, path: Path) => path.reduce(child, data);

/** A path in words: `questionnaire 1 "base", page 2 "consent", content 1, php, line 3`. */
export function describePlace(data: unknown, path: Path, scriptLine?: number): string {
  const parts: string[] = [];
  for (let at = 0; at < path.length; at += 1) {
    const [key = '', entry] = [path[at], path[at + 1]];
    const name = ENTRY_NAMES.get(String(key));
    if (name === undefined || entry === undefined) {
      parts.push(typeof key === 'number' ? `entry ${key + 1}` : key);
      continue;
    }
    at += 1;
    const value = valueAt(data, path.slice(0, at + 1));
    const id = isMap(value) && typeof value.id === 'string' ? ` "${value.id}"` : '';
    parts.push(typeof entry === 'number' ? `${name} ${entry + 1}${id}` : `${name} ${entry}`);
  }
  return [...parts, ...(scriptLine ? [`line ${scriptLine}`] : [])].join(', ');
}
