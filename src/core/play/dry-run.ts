// Sends simulated respondents through the real engine.
import { isOpen, type Case } from '../interview/case';
import type { Interview } from '../interview/interview';
import type { StartOptions } from '../interview/action';
import type { Moment } from '../moment';
import { pick, seededRandom } from '../random';
import type { Version } from '../study/version';
import { Coverage, type Unreached } from './coverage';
import { Incidents, type Incident } from './incidents';
import { MemoryDevice } from './memory-device';
import type { PlannedInterview } from './plan';
import { startPlanned, takeStep } from './play';
import { simulateStep } from './respondent';
import {
  QuotaProgress,
  RotationTally,
  urnBalances,
  type QuotaFill,
  type RotationBalance,
  type UrnBalance,
} from './tallies';

const MAX_SCREENS = 1000;
const MAX_FAILED_CHECKS = 25;
/** A runaway script or an endless interview takes long each time, and says nothing new after a few. */
const MAX_FAILURES_IN_A_ROW = 25;

export interface DryRunOptions {
  respondents: number;
  seed: string;
  now: Moment;
  /** From a start link. Without a language, each respondent has one of the study's at random. */
  start?: StartOptions;
}

export interface DryRunReport {
  /** Fewer than asked for if so many in a row met a script error or an endless interview that the run gave up. */
  respondents: number;
  /** How the respondents' interviews ended, by STATUS or `open`. */
  outcomes: Record<string, number>;
  errors: Incident[];
  deadEnds: Incident[];
  unreached: Unreached;
  rotations: RotationBalance[];
  urns: UrnBalance[];
  quotas: QuotaFill[];
}

export class DryRun {
  private readonly device: MemoryDevice;
  private readonly walks: PlannedInterview[] = [];
  private readonly outcomes: Record<string, number> = {};
  private readonly errors = new Incidents();
  private readonly deadEnds = new Incidents();
  private readonly coverage = new Coverage();
  private readonly rotations: RotationTally;
  private readonly quotas: QuotaProgress;
  private failuresInARow = 0;

  constructor(
    private readonly version: Version,
    private readonly options: DryRunOptions,
  ) {
    this.device = new MemoryDevice(version, options.seed, options.now);
    this.rotations = new RotationTally(version.study);
    this.quotas = new QuotaProgress(version.study);
  }

  get done(): number {
    return this.walks.length;
  }

  get isOver(): boolean {
    return this.done >= this.options.respondents || this.failuresInARow >= MAX_FAILURES_IN_A_ROW;
  }

  get cases(): Case[] {
    return [...this.device.cases.values()];
  }

  /** Runs one respondent, so that a caller can report progress or stop in between. */
  advance(): void {
    const { seed, start = {} } = this.options;
    const random = seededRandom(seed, 'respondent', this.done);
    const {
      ref,
      serial,
      questionnaire,
      parameters: get = {},
      language = pick(random, this.version.study.languages),
    } = start;
    const walk: PlannedInterview = {
      repeat: 1,
      ref,
      get,
      serial,
      language,
      questionnaire,
      steps: [],
      finish: false,
    };
    this.walks.push(walk);
    const pace = Math.exp(random() * 1.6 - 1);

    let interview = startPlanned(this.device, walk);
    let failedChecks = 0;
    for (
      this.observe(interview);
      isOpen(interview.record) && !interview.screen.error;
      this.observe(interview)
    ) {
      const step = simulateStep(interview.screen, random, pace);
      failedChecks = interview.screen.failures.length > 0 ? failedChecks + 1 : 0;
      const deadEnd = !step
        ? 'no-way-on'
        : failedChecks > MAX_FAILED_CHECKS
          ? 'never-passes'
          : walk.steps.length >= MAX_SCREENS
            ? 'never-ends'
            : undefined;
      // A page that holds a screened-out respondent is meant to have no way on.
      if (deadEnd && (step || !interview.record.status)) this.deadEnds.add(deadEnd, interview, this.done);
      if (deadEnd || !step) break;
      walk.steps.push(step);
      interview = takeStep(this.device, interview, step);
    }
    this.conclude(interview);
  }

  report(): DryRunReport {
    const { version, device, walks, options } = this;
    return {
      respondents: this.done,
      outcomes: this.outcomes,
      errors: this.errors.withWalks(version, walks, options),
      deadEnds: this.deadEnds.withWalks(version, walks, options),
      unreached: this.coverage.unreached(version.study, device),
      rotations: this.rotations.balances(),
      urns: urnBalances(version.study, this.cases),
      quotas: this.quotas.fills,
    };
  }

  private observe(interview: Interview): void {
    this.coverage.add(interview);
    this.rotations.add(interview);
  }

  private conclude(interview: Interview): void {
    const outcome = interview.record.status ?? 'open';
    this.outcomes[outcome] = (this.outcomes[outcome] ?? 0) + 1;
    const hasFailed = interview.screen.error || this.walks.at(-1)?.steps.length === MAX_SCREENS;
    this.failuresInARow = hasFailed ? this.failuresInARow + 1 : 0;
    if (interview.screen.error) this.errors.add('script', interview, this.done);
    this.quotas.add(interview.record, this.device.pool, this.done);
  }
}
