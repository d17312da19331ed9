import type { Published } from '../../workers/interview.worker';
import { Task } from '../components/task.svelte';
import { interviewWorker } from '../interview/connection';
import { library } from './library.svelte';

/** The latest import. It outlives the first screen, since the overview that follows shows its warnings. */
class StudyImport {
  readonly task = new Task();
  fileName = $state('');
  result = $state.raw<Published>();

  /** Resolves with the study's id if it was stored. */
  async run(file: File): Promise<string | undefined> {
    this.fileName = file.name;
    this.result = undefined;
    await this.task.run(async () => {
      const result = await interviewWorker.importStudy(new Uint8Array(await file.arrayBuffer()));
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
