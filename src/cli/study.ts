import { Refusal } from '../core/refusal';
import { compileStudy, type Compiled } from '../core/study/compile';
import { formatProblem } from '../core/study/problem';
import { readStudySource } from '../core/study/source';
import type { Version } from '../core/study/version';
import { readBytes } from './files';

export async function compileFile(path: string): Promise<Compiled> {
  return compileStudy(readStudySource(readBytes(path)));
}

/** Refuses a study that has errors, and lists them. */
export async function loadStudy(path: string): Promise<Version> {
  const { version, problems } = await compileFile(path);
  if (version) return version;
  const errors = problems.filter(({ severity }) => severity === 'error');
  throw new Refusal([`${path} has errors:`, ...errors.map(formatProblem)].join('\n'));
}
