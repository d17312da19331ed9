import { isReserved, type QuestionDraft } from './draft';
import { localFiles, richText } from './markup';
import type { Notes } from './notes';
import { convertQuestion } from './question-classes';
import type { Part } from './xml';

/** For questions that were exported without their section. */
const STAND_IN_SECTION = 'QU';

export interface Converted {
  draft: QuestionDraft;
  part: Part;
}

function freeId(wanted: string, taken: Map<string, unknown>): string {
  let id = wanted;
  for (let copy = 2; taken.has(id) || isReserved(id); copy++) id = `${wanted}v${copy}`;
  return id;
}

/** All questions and texts by their id, in SoSci's order. */
export function convertQuestions(root: Part, notes: Notes): Map<string, Converted> {
  const converted = new Map<string, Converted>();
  const add = (
    wanted: string,
    part: Part,
    noun: string,
    convert: (note: (message: string) => void) => QuestionDraft,
  ) => {
    const id = freeId(wanted, converted);
    const place = (part.place = `${noun} ${id}`);
    if (id !== wanted) notes.add(place, `Its id, ${wanted}, was taken.`);
    converted.set(id, { draft: convert((message) => notes.add(place, message)), part });
  };

  for (const section of [root, ...root.ordered('section')]) {
    const written = section.text('@id');
    const prefix = /^[A-Za-z\d]{1,8}$/.test(written) ? written : STAND_IN_SECTION;
    const questions = section.ordered('question');
    if (section !== root) {
      section.place = `section ${prefix}`;
      if (section.text('title'))
        notes.add(
          section.place,
          'A study has no sections, so only their ids remain, in those of the questions.',
        );
    }
    if (prefix !== written && questions.length > 0)
      notes.add(
        `section ${prefix}`,
        `The export names no section for these questions, so their ids begin with ${prefix}.`,
      );
    questions.forEach((question, index) => {
      const number = String(Math.abs(question.integer('@id') ?? index + 1)).padStart(2, '0');
      add(prefix + number, question, 'question', (note) => convertQuestion(question, note));
    });
  }

  for (const element of root.all('textelement')) {
    const toHtml = element.text('type') === 'html' ? localFiles : richText;
    add(element.text('label') || 'text', element, 'text', () => ({
      type: 'note',
      text: toHtml(element.text('content')),
    }));
  }
  return converted;
}
