import * as v from 'valibot';
import { integer, keys, oneOf, text } from '../shapes';

export const kiosk = keys({
  welcome: v.optional(text),
  idleSeconds: v.optional(integer(1, 86_400), 90),
  warningSeconds: v.optional(integer(1, 600), 20),
  goodbyeSeconds: v.optional(integer(1, 600), 10),
  abandoned: v.optional(oneOf('keep', 'discard'), 'keep'),
});
