/** What a variable holds for one case. A variable that was never shown has no value at all. */
export type Value = number | string;
export type Values = Record<string, Value>;

/** Shown and left open. */
export const NOT_ANSWERED = -9;

/** SoSci's variable types, as its variable listing names them. */
export type Scale = 'metric' | 'ordinal' | 'nominal' | 'dichotomous' | 'text' | 'time' | 'bool';

export interface ValueLabel {
  code: number;
  label: string;
}

/** One entry of a codebook. Labels are plain text. */
export interface Variable {
  name: string;
  label: string;
  scale: Scale;
  /** The id of the question that it belongs to. */
  question?: string;
  /** The lowest and highest point of a rating, labelled or not. */
  range?: [min: number, max: number];
  valueLabels: ValueLabel[];
  /** Codes that stand for no valid answer. */
  missingCodes: number[];
}
