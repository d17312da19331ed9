const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#039;',
};

const NAMED_CHARACTERS = new Map(
  Object.entries({
    amp: '&',
    lt: '<',
    gt: '>',
    quot: '"',
    apos: "'",
    nbsp: ' ',
    shy: '',
    ndash: '–',
    mdash: '—',
    hellip: '…',
    euro: '€',
    auml: 'ä',
    ouml: 'ö',
    uuml: 'ü',
    Auml: 'Ä',
    Ouml: 'Ö',
    Uuml: 'Ü',
    szlig: 'ß',
    eacute: 'é',
    egrave: 'è',
    lsquo: '‘',
    rsquo: '’',
    ldquo: '“',
    rdquo: '”',
    bdquo: '„',
  }),
);

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => ESCAPES[character] ?? character);
}

function decodeReference(reference: string, name: string): string {
  if (!name.startsWith('#')) return NAMED_CHARACTERS.get(name) ?? reference;
  const codePoint = Number(`0${name.slice(1)}`);
  return codePoint > 0 && codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : reference;
}

/** An author's HTML as one line of text, for labels. This is no sanitiser: the result must be shown as text. */
export function plainText(html: string): string {
  return html
    .replace(/<(script|style)\b[^]*?(<\/\1>|$)/gi, '')
    .replace(/<\/?(br|p|div|li|h\d|td|tr)\b[^<>]*>/gi, ' ')
    .replace(/<\/?[a-z!][^<>]*>/gi, '')
    .replace(/&(#?\w+);/g, decodeReference)
    .replace(/\s+/g, ' ')
    .trim();
}
