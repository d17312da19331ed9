/** SoSci's codes for a box. */
export const UNTICKED = 1;
export const TICKED = 2;

export const TICK_LABELS = [
  { code: UNTICKED, label: 'not ticked' },
  { code: TICKED, label: 'ticked' },
];
