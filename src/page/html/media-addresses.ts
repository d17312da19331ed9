import type { Media } from '../screen-props';

/** Blobs out of a zip have no type, and browsers guess it for none of these. */
const TYPES = new Map([
  ['svg', 'image/svg+xml'],
  ['mp3', 'audio/mpeg'],
  ['m4a', 'audio/mp4'],
  ['wav', 'audio/wav'],
  ['ogg', 'audio/ogg'],
  ['mp4', 'video/mp4'],
  ['webm', 'video/webm'],
  ['vtt', 'text/vtt'],
]);

const baseName = (path: string) => path.slice(path.lastIndexOf('/') + 1);

function decoded(address: string): string {
  try {
    return decodeURIComponent(address);
  } catch {
    return address;
  }
}

/** The study's file at an address as authors write it: `a.png`, `./img/a.png?v=2` or SoSci's `project://a.png`. */
export function fileAt(media: Media, address: string): Blob | undefined {
  const path = address.trim().replace(/^(project:\/\/|pro:\/\/|\.\/)/, '');
  if (/^([a-z][a-z\d+.-]*:|\/\/)/i.test(path)) return undefined;
  const plain = decoded(path.replace(/[?#].*/, ''));
  const exact = media.get(path) ?? media.get(plain);
  if (exact || plain === '') return exact;
  for (const [name, file] of media) if (baseName(name) === baseName(plain)) return file;
  return undefined;
}

/** Lends out `blob:` addresses for a study's files, until it is released. */
export class MediaAddresses {
  readonly #lent = new Map<Blob, string>();

  constructor(readonly media: Media) {}

  /** Undefined for anything but a file of the study or inline data, so that nothing is loaded from outside. */
  of(address: string): string | undefined {
    if (/^\s*data:/i.test(address)) return address;
    const file = fileAt(this.media, address);
    if (!file) return undefined;
    const type = TYPES.get(/\.(\w+)([?#].*)?$/.exec(address)?.[1]?.toLowerCase() ?? '');
    const lent = this.#lent.get(file) ?? URL.createObjectURL(type ? file.slice(0, file.size, type) : file);
    this.#lent.set(file, lent);
    return lent;
  }

  /** CSS with each `url()` pointing to the study's file, or to nothing. */
  inCss(css: string): string {
    return css.replace(/url\(\s*(?:"([^"]*)"|'([^']*)'|([^)\s]*))\s*\)/gi, (whole, double, single, bare) => {
      const address = String(double ?? single ?? bare);
      return /^(#|data:|blob:)/.test(address) ? whole : `url("${this.of(address) ?? 'data:,'}")`;
    });
  }

  /** Points what an element loads to the study's files. Other addresses are taken off. */
  redirect(element: Element): void {
    const isSvgReference = element instanceof SVGElement && element.localName !== 'a';
    const names = ['src', 'poster', 'background', ...(isSvgReference ? ['href', 'xlink:href'] : [])];
    for (const name of names) {
      const address = element.getAttribute(name);
      if (address === null || /^(#|data:|blob:)/.test(address)) continue;
      const lent = this.of(address);
      if (lent) element.setAttribute(name, lent);
      else element.removeAttribute(name);
    }
    element.removeAttribute('srcset');
    const style = element.getAttribute('style');
    if (style && this.inCss(style) !== style) element.setAttribute('style', this.inCss(style));
  }

  release(): void {
    for (const address of this.#lent.values()) URL.revokeObjectURL(address);
    this.#lent.clear();
  }
}
