import { compileStudy } from '../core/study/compile';
import { versionConflicts } from '../core/study/conflicts';
import type { Problem } from '../core/study/problem';
import type { Study } from '../core/study/schema';
import type { StudySource } from '../core/study/source';
import { withStudyLock } from './lock';
import { storeVersion, type StoredVersion } from './store-version';
import { versionsInUse } from './version-use';
import { loadVersion } from './versions';

export interface Published {
  /** Absent if the study was refused, and then nothing was stored. */
  stored?: StoredVersion;
  problems: Problem[];
}

/** What would mix meanings in a column. Before the first real case, anything may change. */
export async function conflictsWithStored(next: Study): Promise<Problem[]> {
  const earlier = await Promise.all((await versionsInUse(next.id)).map((hash) => loadVersion(next.id, hash)));
  return versionConflicts(
    earlier.map(({ study }) => study),
    next,
  );
}

/** Checks a study and makes it the version that new cases begin on. It takes the study's lock. */
export async function publishStudy(source: StudySource): Promise<Published> {
  const { version, problems: own } = compileStudy(source);
  if (!version) return { problems: own };
  return withStudyLock(version.study.id, async () => {
    const problems = [...(await conflictsWithStored(version.study)), ...own];
    if (problems.some(({ severity }) => severity === 'error')) return { problems };
    return { stored: await storeVersion(source, version, { current: true }), problems };
  });
}
