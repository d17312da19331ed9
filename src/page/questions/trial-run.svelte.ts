import { flushSync } from 'svelte';
import { PAGE_HIDDEN, TIMED_OUT } from '../../core/study/question-types/time-codes';
import type { Presses } from '../presses';

export interface Timing {
  /** Before each stimulus. */
  pauseMs: number;
  exposureMs?: number;
  timeoutMs?: number;
}

export interface Trials {
  /** The index of the first trial without a response, or -1. */
  next(): number;
  onshow(index: number): void;
  onresponse(index: number, code: number, ms: number | null): void;
  onend(): void;
}

/** Until the screen's own is measured. */
const USUAL_FRAME_MS = 1000 / 60;

/**
 * Shows one stimulus after another, in step with the screen's frames. What is drawn in one frame appears at the start
 * of the next, so that frame's time is the onset.
 */
export class TrialRun {
  phase = $state<'waiting' | 'pause' | 'stimulus' | 'withdrawn' | 'over'>('waiting');
  index = $state(0);
  #pauseFromMs = 0;
  #onsetMs: number | undefined;
  #lastFrameMs = -Infinity;
  #frameMs = USUAL_FRAME_MS;
  #request = 0;

  constructor(
    private readonly trials: Trials,
    private readonly timing: Timing,
    private readonly presses: Presses,
  ) {
    this.index = trials.next();
    if (this.index < 0) this.phase = 'over';
  }

  start(): void {
    if (this.phase !== 'waiting') return;
    this.#pause();
    this.#request = requestAnimationFrame((ms) => this.#frame(ms));
  }

  stop(): void {
    cancelAnimationFrame(this.#request);
  }

  /** A press before the stimulus or after the time-out is no response. */
  respond(code: number, pressedMs: number): void {
    const onsetMs = this.#onsetMs;
    if (
      onsetMs === undefined ||
      pressedMs < onsetMs ||
      pressedMs > onsetMs + (this.timing.timeoutMs ?? Infinity)
    )
      return;
    this.#end(code, this.presses.between(onsetMs, pressedMs));
  }

  #pause(): void {
    this.phase = 'pause';
    this.#pauseFromMs = performance.now();
  }

  #end(code: number, ms: number | null): void {
    this.#onsetMs = undefined;
    this.trials.onresponse(this.index, code, ms);
    this.index = this.trials.next();
    if (this.index >= 0) return this.#pause();
    this.phase = 'over';
    this.trials.onend();
  }

  #frame(nowMs: number): void {
    if (nowMs - this.#lastFrameMs < 2 * USUAL_FRAME_MS)
      this.#frameMs += (nowMs - this.#lastFrameMs - this.#frameMs) / 8;
    this.#lastFrameMs = nowMs;
    if (this.phase === 'over') return;
    if (this.phase !== 'pause') this.#watch(nowMs, (this.#onsetMs ??= nowMs));
    else if (this.#isDue(nowMs, this.#pauseFromMs + this.timing.pauseMs)) {
      this.phase = 'stimulus';
      this.trials.onshow(this.index);
    }
    flushSync();
    this.#request = requestAnimationFrame((ms) => this.#frame(ms));
  }

  /** Whether a change drawn now appears nearer to its time than one drawn a frame later. */
  #isDue(nowMs: number, dueMs: number): boolean {
    return nowMs + 1.5 * this.#frameMs >= dueMs;
  }

  #watch(nowMs: number, onsetMs: number): void {
    const { exposureMs = Infinity, timeoutMs = Infinity } = this.timing;
    if (this.#isDue(nowMs, onsetMs + exposureMs)) this.phase = 'withdrawn';
    // A finger that came down in time may still become a tap.
    const { atMs } = this.presses.latest;
    const isPending = this.presses.isHeld && atMs >= onsetMs && atMs <= onsetMs + timeoutMs;
    if (nowMs <= onsetMs + timeoutMs || isPending) return;
    this.#end(TIMED_OUT, this.presses.between(onsetMs, nowMs) === PAGE_HIDDEN ? PAGE_HIDDEN : null);
  }
}
