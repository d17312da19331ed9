import type { Finding } from './problem';
import { isMap } from './shapes';
import { CONTENTS_FILE } from './source';

const isRow = (row: unknown) => Array.isArray(row) && row.every((cell) => typeof cell === 'string');

/** The entries of a study's `contents.json`. What is wrong with it is added to `findings`. */
export function readContentsFile(
  bytes: Uint8Array | undefined,
  findings: Finding[],
): Record<string, string[]> {
  if (!bytes) return {};
  let cause = 'It must be one object, with a list of texts for each key.';
  try {
    const data: unknown = JSON.parse(new TextDecoder().decode(bytes));
    const wrong = isMap(data) ? Object.keys(data).find((key) => !isRow(data[key])) : undefined;
    if (isMap(data) && wrong === undefined) return data as Record<string, string[]>;
    if (wrong !== undefined) cause = `The entry "${wrong}" is not a list of texts.`;
  } catch (error) {
    cause = `${(error as Error).message}.`;
  }
  findings.push({ severity: 'error', message: `The file cannot be read. ${cause}`, path: [CONTENTS_FILE] });
  return {};
}
