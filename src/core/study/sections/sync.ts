import { flag, keys } from '../shapes';

export const sync = keys({
  /** Whether open cases travel too. */
  unfinished: flag(false),
  /** Whether a tablet removes a case once a verified copy or a receipt exists. */
  removeUploaded: flag(false),
});
