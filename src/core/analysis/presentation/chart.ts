import type { Estimate } from '../statistics/distributions';

/** One entry of a legend. Its `place` picks its colour. */
export interface Key {
  label: string;
  place: number;
}

export interface Axis {
  label: string;
  percent?: boolean;
  /** Follows the data if absent. */
  domain?: [number, number];
  /** A scale's points. */
  ticks?: { value: number; label: string }[];
}

/** A bar or a dot. `row` and `key` are positions in the chart's lists. */
export interface Mark {
  row: number;
  key?: number;
  value: number;
  ciLow?: Estimate;
  ciHigh?: Estimate;
  /** Empty unless numbers are shown. */
  text: string;
}

export interface Box {
  row: number;
  min: number;
  q1: number;
  median: number;
  q3: number;
  max: number;
}

interface Rows {
  rows: string[];
  keys: Key[];
  axis: Axis;
  marks: Mark[];
}

export interface Bars extends Rows {
  type: 'bars';
}

export interface Stacks extends Rows {
  type: 'stacks';
  /** `diverging` also centres each bar on the middle of its keys. */
  colours: 'groups' | 'sequence' | 'diverging';
}

export interface Dots extends Rows {
  type: 'dots';
  boxes: Box[];
  /** Draws each key's profile as a line. */
  joined?: boolean;
  /** The rows are the groups, so no legend is needed. */
  keysAreRows?: boolean;
}

export interface Distribution {
  type: 'distribution';
  axis: Axis;
  /** A density curve or, for a few distinct values, their shares. */
  shape: 'curve' | 'columns';
  points: { x: number; y: number; text: string }[];
  box: Box;
  mean: Mark;
}

export interface HeatMap {
  type: 'heat-map';
  rows: string[];
  columns: string[];
  cells: { row: number; column: number; value: Estimate; text: string }[];
  legend: string;
}

export interface Scatter {
  type: 'scatter';
  x: Axis;
  y: Axis;
  points: { x: number; y: number; n: number }[];
}

export type Shape = Bars | Stacks | Dots | Distribution | HeatMap | Scatter;

/** All that a plot shows, as small plain data. */
export interface Chart {
  title: string;
  shape: Shape;
  notes: string[];
}

export type ChartBody = Omit<Chart, 'title'>;
