// Keeps the editor's drafts, and checks them as they change.
import { rewriteStudy } from '../../core/editor/rewrite';
import { paperCodebook, paperQuestionnaire } from '../../core/editor/paper';
import { newStudy } from '../../core/editor/structure';
import { asMap, asString, languagesOf } from '../../core/editor/tree';
import { excerptOf } from '../../core/editor/wording';
import { SURVEY_FUNCTIONS } from '../../core/interview/functions/registry';
import { builtinNames, definedFunctions } from '../../core/php/inspect';
import { codebookOf } from '../../core/study/codebook';
import { compileStudy } from '../../core/study/compile';
import { versionConflicts } from '../../core/study/conflicts';
import { parseStudyText, type ParsedText } from '../../core/study/parse';
import type { Problem } from '../../core/study/problem';
import type { Study } from '../../core/study/schema';
import { writeStudyZip, type StudySource } from '../../core/study/source';
import type { Variable } from '../../core/study/variable';
import { DRAFT_FORMAT, listDrafts, loadDraft, storeDraft, type DraftRow } from '../../storage/drafts';
import { studies } from '../../storage/studies';
import { versionsInUse } from '../../storage/version-use';
import { loadSource, loadVersion } from '../../storage/versions';
import { openDrafts, openedDraft, type OpenDraft } from '../editor/open-drafts';

export { deleteDraft } from '../../storage/drafts';

/** What the editor is told after each save. */
export interface Review {
  text: string;
  /** Absent if the text is not YAML or JSON. */
  data?: unknown;
  problems: Problem[];
  /** The hash that it would be published under. Absent while it has errors. */
  hash?: string;
  variables: Variable[];
  ownFunctions: string[];
}

export interface Change {
  text: string;
  /** If given, the text is brought up to date with it. */
  data?: unknown;
  /** Only if they have changed. */
  files?: StudySource['files'];
}

const MAX_LABELS_SENT = 200;

function review(draft: OpenDraft, parsed: ParsedText): Review {
  const { text } = draft.row;
  const { version, problems, outline } = (draft.compiled = compileStudy(
    { text, files: draft.files },
    parsed,
  ));
  const earlier = draft.inUse.filter(({ id }) => id === outline?.study.id);
  const library = outline?.programs.get(outline.study.functions ?? '');
  const variables = outline ? [...codebookOf(outline.study).values()] : [];
  return {
    text,
    data: parsed.data,
    problems: [...(version ? versionConflicts(earlier, version.study) : []), ...problems],
    hash: version?.hash,
    variables: variables.map((variable) =>
      variable.valueLabels.length > MAX_LABELS_SENT ? { ...variable, valueLabels: [] } : variable,
    ),
    ownFunctions: library ? definedFunctions(library) : [],
  };
}

function described(data: unknown): Pick<DraftRow, 'studyId' | 'title'> {
  return { studyId: asString(asMap(data).id), title: excerptOf(asMap(data).title, languagesOf(data)[0]) };
}

async function addDraft(
  { text, files }: StudySource,
  base?: string,
  id: string = crypto.randomUUID(),
): Promise<string> {
  const row = {
    id,
    text,
    base,
    changed: base === undefined,
    savedMs: Date.now(),
    ...described(parseStudyText(text).data),
  };
  await storeDraft({ format: DRAFT_FORMAT, ...row }, files);
  return id;
}

/** Those that hold unpublished work. */
export async function unpublishedDrafts(): Promise<Omit<DraftRow, 'text'>[]> {
  return (await listDrafts()).filter(({ changed }) => changed).map(({ text, ...row }) => row);
}

export async function createDraft(title: string, language: string): Promise<string> {
  const taken = [
    ...(await studies.toArray()).map(({ study }) => study),
    ...(await listDrafts()).map(({ studyId }) => studyId),
  ];
  return addDraft({ text: rewriteStudy('', newStudy(title, language, taken)).text, files: {} });
}

/** The study's draft with unpublished work, or else a fresh one of its current version. */
export async function draftOfStudy(study: string): Promise<string> {
  const own = (await listDrafts()).filter(({ studyId }) => studyId === study);
  const { hash } = await loadVersion(study);
  const kept = own.find(({ changed }) => changed) ?? own.find(({ base }) => base === hash);
  return kept?.id ?? addDraft(await loadSource(study), hash, own[0]?.id);
}

/** The highest code that stored cases may hold, by question and list. A new entry takes a higher one. */
function highestCodes(earlier: Study[]): Record<string, Record<string, number>> {
  const highest: Record<string, Record<string, number>> = {};
  for (const [id, question] of earlier.flatMap(({ questions }) => Object.entries(questions))) {
    const lists = (highest[id] ??= {});
    for (const [key, list] of Object.entries(question)) {
      for (const entry of Array.isArray(list) ? list : [])
        lists[key] = Math.max(lists[key] ?? 0, Math.abs(entry.code ?? 0));
    }
  }
  return highest;
}

export async function openDraft(id: string) {
  const { row, files } = await loadDraft(id);
  const hashes = await versionsInUse(row.studyId);
  const inUse = await Promise.all(hashes.map(async (hash) => (await loadVersion(row.studyId, hash)).study));
  const draft: OpenDraft = { row, files, inUse };
  openDrafts.clear();
  openDrafts.set(id, draft);
  const functions = { survey: Object.keys(SURVEY_FUNCTIONS), builtIn: builtinNames() };
  return {
    files,
    base: row.base,
    usedCodes: highestCodes(inUse),
    functions,
    review: review(draft, parseStudyText(row.text)),
  };
}

export async function saveDraft(id: string, change: Change): Promise<Review> {
  const draft = openedDraft(id);
  const { text, parsed } =
    change.data === undefined
      ? { text: change.text, parsed: parseStudyText(change.text) }
      : rewriteStudy(change.text, change.data);
  const row = {
    ...draft.row,
    text,
    changed: true,
    savedMs: Date.now(),
    ...(parsed.document && described(parsed.data)),
  };
  // First in memory, so that the draft can still be saved as a file if the disk is full.
  Object.assign(draft, { row, files: change.files ?? draft.files });
  await storeDraft(row, change.files);
  return review(draft, parsed);
}

export async function markPublished(id: string, base: string): Promise<void> {
  const draft = openedDraft(id);
  draft.row = { ...draft.row, base, changed: false };
  await storeDraft(draft.row);
}

export function draftZip(id: string): Uint8Array {
  const { row, files } = openedDraft(id);
  return writeStudyZip({ text: row.text, files });
}

/** Undefined if too little of the draft is sound. */
export function onPaper(
  id: string,
  kind: 'questionnaire' | 'codebook',
  language: string,
): string | undefined {
  const outline = openedDraft(id).compiled?.outline;
  return outline && (kind === 'codebook' ? paperCodebook : paperQuestionnaire)(outline, language);
}
