/** The file of a study that makes it a content analysis. */
export const PLAN_FILE = 'coding.json';
