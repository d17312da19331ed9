import type { Rescue } from '../../core/formats/backup/rescue';
import { fromBase64 } from '../../core/formats/base64';
import { act } from '../../core/interview/engine';
import { Refusal } from '../../core/refusal';
import { cases } from '../../storage/cases';
import { refuseIfShown, withStudyLock } from '../../storage/lock';
import { commitStep, loadInterview, type StoredInterview } from '../../storage/steps';
import { loadVersion, versions } from '../../storage/versions';
import { clockOnly } from './world';

/** Puts answers that were saved as a file back on their case's open page. A case that is missing is stored whole. */
export function restoreAnswers({ interview, entered, attachments: files }: Rescue): Promise<void> {
  const { study, uuid, number, version: hash } = interview.record;
  return withStudyLock(study, async () => {
    if (!(await versions.get([study, hash]))) {
      throw new Refusal(
        `These answers belong to a version of the study "${study}" that is not on this device. Import that study file or restore a backup first.`,
      );
    }
    await refuseIfShown([uuid]);
    const [row, stored] = [await cases.get(uuid), await loadInterview(uuid)];
    if (row && row.kind !== 'full') throw new Refusal(`Case ${number} has been deleted from this device.`);
    if (row && (!stored || stored.screen.serial > entered.screen))
      throw new Refusal(`Case ${number} has gone on since these answers were saved, so it stays as it is.`);

    const { clock, paused, ...here } = stored ?? (interview as StoredInterview);
    const before = here.screen.serial === entered.screen ? here : interview;
    const inputs = { ...before.screen.inputs, ...entered.inputs };
    const elapsedMs = Math.max(entered.elapsedMs, before.elapsedMs);
    const action = { ...entered, type: 'input', inputs, elapsedMs } as const;
    const version = await loadVersion(study, hash);
    const now = before.record.lastData;
    const step = act(version, before, action, clockOnly(now));
    const timing = version.study.settings.recordTimes
      ? { now, skewMs: clock?.skewMs ?? 0, lapses: [] }
      : undefined;
    const attachments = files.map(({ name, type, base64 }) => ({ name, type, bytes: fromBase64(base64) }));
    await commitStep({ step, cause: { before, action }, timing, attachments });
  });
}
