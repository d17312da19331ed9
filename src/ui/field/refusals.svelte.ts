import { Task } from '../components/task.svelte';
import { lastCaseOf, noteCase } from '../interview/last-case';
import { homeService } from './services';

/** Two taps this close are one slip of the finger, not two people. */
const DOUBLE_TAP_MS = 600;

/** Refusals that take one tap, with a way to take the latest back. */
export class Refusals {
  readonly task = new Task();
  latest = $state.raw<{ study: string; uuid: string }>();
  #tappedMs = -Infinity;

  constructor(private readonly onchange: () => Promise<unknown>) {}

  record(study: string, serial?: string): void {
    const isDoubleTap = performance.now() - this.#tappedMs < DOUBLE_TAP_MS;
    this.#tappedMs = performance.now();
    if (isDoubleTap) return;
    void this.task.run(async () => {
      this.latest = undefined;
      const { uuid, number } = await (await homeService()).recordRefusal(study, lastCaseOf(study), serial);
      noteCase(study, number);
      this.latest = { study, uuid };
      await this.onchange();
    });
  }

  undo = (): void => {
    void this.task.run(async () => {
      if (this.latest) await (await homeService()).undoRefusal(this.latest.study, this.latest.uuid);
      this.latest = undefined;
      await this.onchange();
    });
  };
}
