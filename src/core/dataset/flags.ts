export const FLAGS = ['speeding', 'missing', 'straightLining', 'duplicate'] as const;
export type Flag = (typeof FLAGS)[number];

export interface Thresholds {
  /** TIME_RSI from which a case is speeding. */
  speedIndex: number;
  /** DEG_TIME above which it is. */
  speedPoints: number;
  /** MISSING above which a case is flagged. */
  missingPercent: number;
  /** The share of a case's batteries that have one answer throughout, from which it is flagged. */
  straightPercent: number;
  /** The share of equal answers from which two cases are near-duplicates. */
  duplicatePercent: number;
}

export const DEFAULT_THRESHOLDS: Thresholds = {
  speedIndex: 2,
  speedPoints: 100,
  missingPercent: 20,
  straightPercent: 75,
  duplicatePercent: 95,
};
