import type { Block, SavedReport } from '../../core/analysis/saved';
import type { Selection } from '../../core/dataset/selection';
import type { Source } from '../../core/dataset/source';
import { reportsService } from './connection';

/** The report on the screen. Every change is saved at once. */
export class OpenReport {
  saved: SavedReport;
  saveError = $state.raw<unknown>();
  /** The block removed last, which can be put back. */
  removed = $state.raw<{ block: Block; at: number }>();

  /** Stays the same object while other parts of the report change. */
  readonly #stored: Selection;

  constructor(
    readonly source: Source,
    saved: SavedReport,
  ) {
    this.saved = $state.raw(saved);
    this.#stored = $derived(this.saved.selection);
  }

  /** A study and its dry run share their reports, and simulated cases are in no real mode. */
  get selection(): Selection {
    return this.source.kind === 'simulated' ? { ...this.#stored, modes: undefined } : this.#stored;
  }

  set selection(selection: Selection) {
    const { modes } = this.source.kind === 'simulated' ? this.#stored : selection;
    this.change({ selection: { ...selection, modes } });
  }

  change(part: Partial<SavedReport> = {}): void {
    const report = (this.saved = { ...this.saved, ...part });
    reportsService()
      .then((reports) => reports.saveReport(report))
      .then(
        () => (this.saveError = undefined),
        (error: unknown) => (this.saveError = error),
      );
  }

  /** Replaces the block of the same id. A new one goes behind `after`, or to the end. */
  put(block: Block, after?: string | null): void {
    const { blocks } = this.saved;
    const placeOf = (wanted?: string | null) => blocks.findIndex(({ id }) => id === wanted);
    const at = placeOf(block.id);
    this.change({
      blocks:
        at < 0 ? blocks.toSpliced(placeOf(after) + 1 || blocks.length, 0, block) : blocks.with(at, block),
    });
  }

  move(block: Block, step: -1 | 1): void {
    const at = this.saved.blocks.indexOf(block);
    this.change({ blocks: this.saved.blocks.toSpliced(at, 1).toSpliced(Math.max(0, at + step), 0, block) });
  }

  remove(block: Block): void {
    this.removed = { block, at: this.saved.blocks.indexOf(block) };
    this.change({ blocks: this.saved.blocks.filter((other) => other !== block) });
  }

  restore(): void {
    if (this.removed)
      this.change({ blocks: this.saved.blocks.toSpliced(this.removed.at, 0, this.removed.block) });
    this.removed = undefined;
  }
}
