// The codes that stand in place of a reaction time or a response.

/** No response came in time. Only `assignment` stores it. */
export const TIMED_OUT = -5;
/** The answer was changed. Only `LatencyTimer` stores it. */
export const ANSWER_CHANGED = -6;
/** No press came before this one. Only `LatencyTimer` stores it. */
export const NO_REFERENCE = -7;
/** The page was out of sight for some of the time. */
export const PAGE_HIDDEN = -8;

export const HIDDEN_LABEL = { code: PAGE_HIDDEN, label: 'page was hidden meanwhile' };
