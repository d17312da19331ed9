import type { Part } from './xml';

/** Something that was left out or changed on the way from SoSci. */
export interface ConversionNote {
  place: string;
  message: string;
}

/** What only SoSci's own bookkeeping needs. */
const BOOKKEEPING = ['program', 'version', 'timestamp', '@vsStamp', '@projectBackground', '@pos', '@id'];

/** Settings of spacing and decoration. */
const LOOKS = [
  ...[
    'inputPosition',
    'headerRepeat',
    'align',
    'spacing',
    'number',
    '@number',
    '@questionNumbers',
    '@alignment',
  ],
  ...[
    '@composition',
    '@shading',
    '@width',
    '@columns',
    '@displayWedge',
    '@displayNumbering',
    '@scale.label_align',
  ],
];

const MAX_QUOTED_LENGTH = 60;

const isDefault = ({ name, content, children }: Part) =>
  children.every((child) => child.name === 'li' && child.content === '0') &&
  (children.length > 0 ||
    /^(|default)$/.test(content) ||
    /^(inputPosition right|@(panelForm|probePreset) no)$/.test(`${name} ${content}`));

export function quoted(text: string): string {
  const line = text.slice(0, MAX_QUOTED_LENGTH * 4).replace(/\s+/g, ' ');
  return `"${line.length > MAX_QUOTED_LENGTH ? `${line.slice(0, MAX_QUOTED_LENGTH)}…` : line}"`;
}

/** Notes with the same message are listed once, with all their places. */
export class Notes {
  private readonly places = new Map<string, Set<string>>();

  add(place: string, message: string): void {
    this.places.set(message, (this.places.get(message) ?? new Set<string>()).add(place));
  }

  /** Notes everything within a part that nothing has read. */
  addUnread(part: Part, outerPlace: string): void {
    const place = part.place ?? outerPlace;
    for (const child of part.children) {
      const name = child.name.replace('@', '');
      if (child.isRead) this.addUnread(child, place);
      else if (BOOKKEEPING.includes(child.name) || isDefault(child)) continue;
      else if (LOOKS.includes(child.name))
        this.add(
          place,
          'Settings of width, spacing, shading or numbering were left out, as Canvass lays out questions itself.',
        );
      else this.add(place, `"${name}" was not carried over${child.content && `: ${quoted(child.content)}`}.`);
    }
  }

  list(): ConversionNote[] {
    return [...this.places].map(([message, places]) => {
      const [first = '', ...rest] = places;
      const noun = /^\w+ /.exec(first)?.[0] ?? '';
      const others = rest.map((place) =>
        /^\w+ \w+$/.test(place) && place.startsWith(noun) ? place.slice(noun.length) : place,
      );
      return { place: [first, ...others].join(', '), message };
    });
  }
}
