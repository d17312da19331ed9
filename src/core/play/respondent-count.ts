/** Of a dry run. */
export const DEFAULT_RESPONDENTS = 1000;
export const MAX_RESPONDENTS = 100_000;
