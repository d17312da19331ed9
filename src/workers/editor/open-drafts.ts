import { Refusal } from '../../core/refusal';
import type { Compiled } from '../../core/study/compile';
import type { Study } from '../../core/study/schema';
import type { StudySource } from '../../core/study/source';
import type { Version } from '../../core/study/version';
import type { DraftRow } from '../../storage/drafts';

export interface OpenDraft {
  row: DraftRow;
  files: StudySource['files'];
  /** The study's versions that real cases were collected on. */
  inUse: Study[];
  compiled?: Compiled;
}

/** The draft that the editor has open, as last saved. */
export const openDrafts = new Map<string, OpenDraft>();

export function openedDraft(id: string): OpenDraft {
  const draft = openDrafts.get(id);
  if (!draft) throw new Refusal('This draft is no longer open. Open it again.');
  return draft;
}

export function runnableDraft(id: string): Version {
  const version = openedDraft(id).compiled?.version;
  if (!version) throw new Refusal('The draft has errors. Mend them first.');
  return version;
}
