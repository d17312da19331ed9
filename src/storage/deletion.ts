import { cases, countCases, writeCases, type CaseRow, type CaseWrite, type Group } from './cases';
import { counters, countersOf } from './counters';
import { database, keysUnder, transaction } from './database';
import { refuseIfShown, withStudyLock } from './lock';
import { studies } from './studies';

const ROWS_PER_TRANSACTION = 500;

/** Some cases by UUID, or all of one group. */
export type Chosen = string[] | Group;

const rowsOf = async (uuids: string[]) => (await cases.bulkGet(uuids)).filter((row) => row !== undefined);

/** These cases and their sub-interviews, however deep. */
export async function withDescendants(uuids: string[]): Promise<string[]> {
  const all = new Set(uuids);
  for (let level = uuids; level.length > 0;) {
    const children = (await cases.where('record.parent').anyOf(level).primaryKeys()) as string[];
    level = children.filter((uuid) => !all.has(uuid));
    for (const uuid of level) all.add(uuid);
  }
  return [...all];
}

/** The case that a respondent began with. */
export async function firstCaseOf(uuid: string): Promise<string> {
  const seen = new Set([uuid]);
  for (let child = uuid; ;) {
    const parent = (await cases.get(child))?.record?.parent;
    if (!parent || seen.has(parent) || !(await cases.get(parent))) return child;
    seen.add((child = parent));
  }
}

async function uuidsOf(study: string, chosen: Chosen): Promise<string[]> {
  if (Array.isArray(chosen)) return withDescendants(chosen);
  const range = cases.where('[study+group+number]').between(...keysUnder(study, chosen));
  return range.primaryKeys() as Promise<string[]>;
}

/** Gives the UUIDs of the rows that `change` had a write for. */
async function rewrite(study: string, chosen: Chosen, change: (row: CaseRow) => CaseWrite | undefined) {
  const uuids = await uuidsOf(study, chosen);
  await refuseIfShown(uuids);
  const changed: string[] = [];
  for (let at = 0; at < uuids.length; at += ROWS_PER_TRANSACTION) {
    const written = await withStudyLock(study, () =>
      transaction(async () => {
        const rows = await rowsOf(uuids.slice(at, at + ROWS_PER_TRANSACTION));
        return writeCases(
          study,
          rows.flatMap((row) => (row.study === study && change(row)) || []),
          'as-is',
        );
      }),
    );
    changed.push(...written.map(({ uuid }) => uuid));
  }
  return changed;
}

/** What deleting would take: sub-interviews go with their case. */
export async function countChosen(
  study: string,
  chosen: Chosen,
): Promise<{ cases: number; onlyHere: number }> {
  if (!Array.isArray(chosen))
    return { cases: await countCases(study, chosen), onlyHere: await countCases(study, chosen, 'none') };
  const rows = (await rowsOf(await withDescendants(chosen))).filter(({ kind }) => kind === 'full');
  return { cases: rows.length, onlyHere: rows.filter(({ copy }) => copy === 'none').length };
}

export const trashCases = (study: string, chosen: Chosen) =>
  rewrite(study, chosen, (row) =>
    row.kind === 'full' ? { kind: 'trashed', record: row.record } : undefined,
  );

export const bringBackCases = (study: string, chosen: Chosen) =>
  rewrite(study, chosen, (row) =>
    row.kind === 'trashed' ? { kind: 'full', record: row.record } : undefined,
  );

export const emptyTrash = (study: string) =>
  rewrite(study, 'trashed', ({ uuid }) => ({ kind: 'erased', uuid }));

/** Deletes cases for good, here and on every device that learns of it. */
export const withdrawCases = (study: string, uuids: string[]) =>
  rewrite(study, uuids, ({ kind, uuid }) => (kind === 'withdrawn' ? undefined : { kind: 'withdrawn', uuid }));

/** For what a kiosk's visitor abandoned. A case that has already travelled is withdrawn, so that it goes there too. */
export const discardCases = (study: string, uuids: string[]) =>
  rewrite(study, uuids, ({ uuid, copies }) => ({
    kind: Object.keys(copies).length > 0 ? 'withdrawn' : 'erased',
    uuid,
  }));

export async function setStudyTrashed(study: string, trashed: boolean): Promise<void> {
  await studies.update(study, { trashed });
}

/** Deletes a study in the trash for good. Its withdrawals and its CASE counter stay, in case it comes back. */
export function eraseStudy(study: string): Promise<void> {
  return withStudyLock(study, () =>
    transaction(async () => {
      if (!(await studies.get(study))?.trashed) return;
      const kept = { ...(await countersOf(study)), epoch: crypto.randomUUID() };
      for (const table of database.tables) {
        const { primKey, idxByName } = table.schema;
        const key = ['study', 'studyId'].find((name) => primKey.name === name || idxByName[name]);
        if (key && table.name !== cases.name) await table.where(key).equals(study).delete();
      }
      // Of the groups, `withdrawn` sorts last.
      await cases.where('[study+group+number]').between([study, ''], [study, 'withdrawn']).delete();
      await counters.put(kept);
    }),
  );
}
