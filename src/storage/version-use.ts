import { isTest } from '../core/interview/case';
import { cases, type Group } from './cases';
import { table } from './database';
import { studies } from './studies';
import { versionRows } from './versions';

/** An open case may yet be answered, and one in the trash may come back. */
const GROUPS: Group[] = ['real', 'stub', 'void', 'trashed'];

async function hasRealCases(study: string, hash: string): Promise<boolean> {
  const rows = cases.where('[study+record.version+group]').anyOf(GROUPS.map((group) => [study, hash, group]));
  return (await rows.filter(({ record }) => record !== undefined && !isTest(record)).first()) !== undefined;
}

/** The versions that real answers are given on: those with cases here, and the current one if other devices have it. */
export async function versionsInUse(study: string): Promise<string[]> {
  const isShared = (await table('devices').where({ study }).count()) > 0;
  const current = isShared ? (await studies.get(study))?.current : undefined;
  const used: string[] = [];
  for (const { hash } of await versionRows(study))
    if (hash === current || (await hasRealCases(study, hash))) used.push(hash);
  return used;
}
