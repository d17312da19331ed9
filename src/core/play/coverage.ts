import type { Interview } from '../interview/interview';
import { questionsOn } from '../interview/screen';
import { codebookOf } from '../study/codebook';
import type { Study } from '../study/schema';
import type { MemoryDevice } from './memory-device';

export interface Unreached {
  pages: { questionnaire: string; page: number; pageId?: string }[];
  questions: string[];
}

/** What simulated respondents have seen. */
export class Coverage {
  private readonly shown = new Set<string>();

  add({ screen }: Interview): void {
    for (const id of [...questionsOn(screen).map((question) => question.id), ...Object.keys(screen.popups)])
      this.shown.add(id);
  }

  /** A note that stands on no page is a message, which a sound run may well never show. */
  unreached(study: Study, device: MemoryDevice): Unreached {
    const codebook = codebookOf(study);
    const reached = new Set<string | undefined>(this.shown);
    for (const { values } of device.cases.values())
      for (const name in values) reached.add(codebook.get(name)?.question);
    const entries = study.questionnaires.flatMap(({ pages }) => pages.flatMap(({ content }) => content));
    const placed = new Set(entries.flatMap((entry) => ('question' in entry ? entry.question : [])));
    return {
      pages: study.questionnaires.flatMap(({ id: questionnaire, pages }) =>
        pages.flatMap(({ id }, index) =>
          device.pagesRun.get(questionnaire)?.has(index + 1)
            ? []
            : { questionnaire, page: index + 1, pageId: id },
        ),
      ),
      questions: Object.entries(study.questions).flatMap(([id, { type }]) =>
        reached.has(id) || (type === 'note' && !placed.has(id)) ? [] : id,
      ),
    };
  }
}
