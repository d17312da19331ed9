import * as v from 'valibot';
import { keys, list, oneOf, string } from '../shapes';

export const field = keys({
  /** Internal variables that the interviewer sets once a shift. */
  shift: v.optional(list(string), []),
  serials: v.optional(oneOf('once', 'reusable'), 'once'),
});
