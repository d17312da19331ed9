import type { Path } from '../problem';
import type { Study } from '../schema';
import { isText } from '../text';

/** Calls `visit` for every map and list of the study, but not for its tables of plain data. */
export function visitParts(
  { contents, urns, ...study }: Study,
  visit: (part: object, path: Path) => void,
): void {
  const descend = (part: unknown, path: Path): void => {
    if (typeof part !== 'object' || part === null) return;
    visit(part, path);
    if (isText(part)) return;
    for (const [key, entry] of Object.entries(part))
      descend(entry, [...path, Array.isArray(part) ? Number(key) : key]);
  };
  descend(study, []);
}
