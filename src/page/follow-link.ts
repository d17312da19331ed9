import type { Host } from './surroundings';

/** Takes over every click on a link within `root`, so that none leads the app away. */
export function followLink(event: MouseEvent, root: HTMLElement, host: Host): void {
  const link = (event.target as Element).closest('a, area');
  if (!link || !root.contains(link) || event.defaultPrevented) return;
  const address = (link.getAttribute('href') ?? link.getAttribute('xlink:href') ?? '').trim();
  // Only the frame of a page with scripts keeps such an address.
  if (/^javascript:/i.test(address)) return;
  event.preventDefault();
  const popup = link.getAttribute('data-popup');
  if (popup !== null) host.popup(popup);
  else if (!address.startsWith('#')) host.open(address);
  else if (address.length > 1) {
    const name = CSS.escape(address.slice(1));
    root.querySelector(`#${name}, a[name="${name}"]`)?.scrollIntoView();
  }
}
