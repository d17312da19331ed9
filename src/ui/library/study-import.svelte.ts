import type * as Importing from '../../workers/field/study-import';
import { Task } from '../components/task.svelte';
import { fieldService } from '../interview/connection';
import { library } from './library.svelte';

/** The latest import. It outlives the first screen, since the overview that follows shows its warnings. */
class StudyImport {
  readonly task = new Task();
  fileName = $state('');
  result = $state.raw<Importing.Imported>();

  /** Resolves with the study's id if it was stored. */
  async run(file: File): Promise<string | undefined> {
    this.fileName = file.name;
    this.result = undefined;
    await this.task.run(async () => {
      const result = await (await fieldService<typeof Importing>('study-import')).importStudy(file);
      await library.refresh();
      this.result = result;
    });
    return this.storedStudy;
  }

  get storedStudy(): string | undefined {
    return this.result?.stored?.study;
  }

  forget = (): void => {
    this.result = undefined;
    this.task.error = undefined;
  };
}

export const studyImport = new StudyImport();
