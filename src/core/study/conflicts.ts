// Changes between versions that would mix two meanings in one column.
import { own } from '../own';
import { codebookOf, fullView } from './codebook';
import { labelOf } from './question-types/naming';
import type { QuestionView } from './question-types/registry';
import type { Problem } from './problem';
import type { Study } from './schema';

interface Entry {
  code: number;
  text: string;
  label?: string;
  reversed?: boolean;
  options?: Entry[];
}

const ENTRY_NAMES = {
  options: 'option',
  items: 'item',
  slips: 'slip',
  columns: 'column',
  categories: 'category',
  residual: 'residual option',
};

/** Keys that decide what a stored number means. */
const RANGE_KEYS = ['points', 'steps'];

/** A list that opens and a row of radio buttons store the same. */
const storedType = ({ type }: QuestionView) => (type === 'dropdown' ? 'select' : type);

function listIn(question: object, key: string): Entry[] {
  const list: unknown = Reflect.get(question, key);
  return Array.isArray(list) ? list.filter((entry) => typeof entry?.code === 'number') : [];
}

const wording = (entry: Entry) => labelOf(entry).toLowerCase();

/** Corrected wording is fine. A wording that has moved to another code is not, nor a code whose item was turned round. */
function entryChanges(noun: string, before: Entry[], after: Entry[]): string[] {
  const byCode = new Map(after.map((entry) => [entry.code, entry]));
  const byWording = new Map(after.map((entry) => [wording(entry), entry]));
  return before.flatMap((entry) => {
    const [same, moved] = [byCode.get(entry.code), byWording.get(wording(entry))];
    if (moved && wording(entry) !== '' && (!same || wording(same) !== wording(entry))) {
      return `the ${noun} "${labelOf(entry)}" had the code ${entry.code} and now has ${moved.code}`;
    }
    if (same && Boolean(same.reversed) !== Boolean(entry.reversed)) {
      return `the ${noun} "${labelOf(entry)}" is ${same.reversed ? 'now' : 'no longer'} reversed`;
    }
    return entryChanges('option', entry.options ?? [], same?.options ?? []);
  });
}

const anchorsOf = (question: object): Entry[] =>
  Object.entries<string>(Reflect.get(question, 'anchors') ?? {}).map(([point, text]) => ({
    code: Number(point),
    text,
  }));

function questionChanges(before: QuestionView, after: QuestionView): string[] {
  if (before.type === 'note' || after.type === 'note') return [];
  if (storedType(before) !== storedType(after))
    return [`its type was ${before.type} and is now ${after.type}`];
  const ranges = RANGE_KEYS.filter((key) => Reflect.get(before, key) !== Reflect.get(after, key));
  return [
    ...ranges.map(
      (key) => `it had ${Reflect.get(before, key)} ${key} and now has ${Reflect.get(after, key)}`,
    ),
    ...entryChanges('anchor', anchorsOf(before), anchorsOf(after)),
    ...Object.entries(ENTRY_NAMES).flatMap(([key, noun]) =>
      entryChanges(noun, listIn(before, key), listIn(after, key)),
    ),
  ];
}

function changesSince(earlier: Study, next: Study, id: string): string[] {
  const [before, after] = [own(earlier.questions, id), own(next.questions, id)];
  if (!after) return [];
  const language = earlier.languages.find((code) => next.languages.includes(code));
  if (before)
    return questionChanges(fullView(earlier, id, before, language), fullView(next, id, after, language));
  const taken = [...codebookOf(next).values()].find(
    ({ name, question }) => question === id && codebookOf(earlier).has(name),
  );
  return taken ? [`its variable ${taken.name} belonged to another question`] : [];
}

export function versionConflicts(earlier: Study[], next: Study): Problem[] {
  return Object.keys(next.questions).flatMap((id): Problem[] => {
    const changes = [...new Set(earlier.flatMap((study) => changesSince(study, next, id)))];
    if (changes.length === 0) return [];
    const message =
      `Old and new answers to ${id} would mean different things in one column: ${changes.slice(0, 3).join('; ')}. ` +
      'Give the changed question a new id, which makes it a new variable. To reorder, insert or remove entries instead, keep the earlier ones\' codes with "code:".';
    return [{ severity: 'error', message, path: ['questions', id], place: `question ${id}` }];
  });
}
