import type { Status } from '../../core/interview/case';
import { act } from '../../core/interview/engine';
import { momentAt } from '../../core/moment';
import { endCase, setNote } from '../../storage/case-edits';
import { cases } from '../../storage/cases';
import { discardCases, firstCaseOf, withDescendants, withdrawCases } from '../../storage/deletion';
import { refuseIfShown, withStudyLock } from '../../storage/lock';
import { commitStep, loadInterview } from '../../storage/steps';
import { studies, studyRow, summarize } from '../../storage/studies';
import { loadVersion, versionRows } from '../../storage/versions';
import { inWorld } from '../interview/world';

export { countShelves, findCases, listCases, type CaseLine, type Shelf } from '../../storage/case-list';
export {
  bringBackCases,
  countChosen,
  emptyTrash,
  eraseStudy,
  setStudyTrashed,
  trashCases,
  withdrawCases,
} from '../../storage/deletion';

async function closeOne(study: string, uuid: string, status: Status): Promise<void> {
  const row = await cases.get(uuid);
  if (row?.kind !== 'full' || row.record.ended) return;
  await refuseIfShown([uuid]);
  const stored = await loadInterview(uuid);
  if (!stored) return endCase(uuid, status);
  const { clock, paused, ...before } = stored;
  const { serial, inputs } = before.screen;
  const action = { type: 'close', status, screen: serial, inputs, elapsedMs: before.elapsedMs } as const;
  const version = await loadVersion(study, row.record.version);
  const now = momentAt(Math.max(Date.now(), clock?.nowMs ?? 0));
  const step = await inWorld(study, now, (world) => act(version, before, action, world));
  await commitStep({ step, cause: { before, action }, timing: clock && { now, skewMs: 0, lapses: [] } });
}

/** Ends a case that is not on show, and its open sub-interviews, without drawing a page. Answers are kept. */
export function close(study: string, uuid: string, status: Status): Promise<void> {
  return withStudyLock(study, async () => {
    for (const member of (await withDescendants([uuid])).reverse()) await closeOne(study, member, status);
  });
}

export function saveNote(study: string, uuid: string, note: string): Promise<void> {
  return withStudyLock(study, async () => {
    await refuseIfShown([uuid]);
    await setNote(uuid, note);
  });
}

/** Deletes for good all cases of the respondent that this case belongs to. */
export const withdrawRespondent = async (study: string, uuid: string) =>
  withdrawCases(study, [await firstCaseOf(uuid)]);

/** The same for a kiosk's visitor who walked away. */
export const discard = async (study: string, uuid: string) => discardCases(study, [await firstCaseOf(uuid)]);

export const studySummary = async (study: string) => summarize(await studyRow(study));

export async function trashedStudies() {
  return Promise.all((await studies.toArray()).filter(({ trashed }) => trashed).map(summarize));
}

export async function versionNames(study: string) {
  return (await versionRows(study)).map(({ hash, order, label }) => ({ hash, order, label }));
}
