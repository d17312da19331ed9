import type { Media } from '../screen-props';
import { fileAt } from './media-addresses';

/** A file opens with the app's origin, so only kinds that run no script are shown. Others are saved. */
const HARMLESS_TYPES = new Map([
  ['pdf', 'application/pdf'],
  ['png', 'image/png'],
  ['jpg', 'image/jpeg'],
  ['jpeg', 'image/jpeg'],
  ['gif', 'image/gif'],
  ['webp', 'image/webp'],
  ['txt', 'text/plain;charset=utf-8'],
]);

const KEEP_ADDRESS_MS = 60_000;

/** Opens a web address or a file of the study in a window of its own, so that the interview stays where it is. */
export function openLink(address: string, media: Media): void {
  // A kiosk cancels this.
  if (!dispatchEvent(new Event('leaveapp', { cancelable: true }))) return;
  const link = Object.assign(document.createElement('a'), { target: '_blank', rel: 'noopener noreferrer' });
  const file = fileAt(media, address);
  if (file) {
    const name = address.replace(/[?#].*/, '').replace(/.*\//, '');
    const type = HARMLESS_TYPES.get(name.replace(/.*\./, '').toLowerCase());
    link.href = URL.createObjectURL(file.slice(0, file.size, type ?? 'application/octet-stream'));
    if (!type) link.download = name;
    setTimeout(() => URL.revokeObjectURL(link.href), KEEP_ADDRESS_MS);
  } else if (/^(https?:\/\/|mailto:|tel:)/i.test(address)) link.href = address;
  else return;
  link.click();
}
