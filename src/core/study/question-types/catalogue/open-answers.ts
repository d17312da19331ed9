import { both, integer, key, type Guides } from './guide';
import { asking, items, OPTIONAL, SUFFIX } from './shared-keys';

const CHECKS = [
  integer('minLength', both('Fewest characters', 'Mindestlänge'), 1, 100_000),
  integer('maxLength', both('Most characters', 'Höchstlänge'), 1, 100_000),
  key(
    'pattern',
    both('Pattern', 'Muster'),
    { kind: 'string' },
    {
      hint: both(
        'A regular expression that the whole answer must match.',
        'Ein regulärer Ausdruck, auf den die ganze Antwort passen muss.',
      ),
    },
  ),
  key('example', both('Example of a valid answer', 'Beispiel einer gültigen Antwort'), { kind: 'string' }),
];

const moments = (kind: 'date' | 'time') =>
  asking(
    items([OPTIONAL], false),
    key('min', both('Earliest', 'Frühestens'), { kind }),
    key('max', both('Latest', 'Spätestens'), { kind }),
  );

export const OPEN_ANSWERS = {
  text: {
    name: both('Text', 'Text'),
    description: both('A free answer, short or long.', 'Eine freie Antwort, kurz oder lang.'),
    group: 'open',
    starter: { en: { text: 'What would you like to add?' }, de: { text: 'Was möchten Sie ergänzen?' } },
    keys: asking(
      items([SUFFIX, integer('lines', both('Lines', 'Zeilen'), 1, 40, 1), OPTIONAL, ...CHECKS], false),
      ...CHECKS,
    ),
  },
  number: {
    name: both('Number', 'Zahl'),
    description: both('A number within limits.', 'Eine Zahl innerhalb von Grenzen.'),
    group: 'open',
    starter: {
      en: { text: 'How old are you?', min: 0, max: 120, decimals: 0 },
      de: { text: 'Wie alt sind Sie?', min: 0, max: 120, decimals: 0 },
    },
    keys: asking(
      items([SUFFIX, OPTIONAL], false),
      key('min', both('Lowest value', 'Kleinster Wert'), { kind: 'number' }),
      key('max', both('Highest value', 'Größter Wert'), { kind: 'number' }),
      integer('decimals', both('Decimal places', 'Nachkommastellen'), 0, 10),
    ),
  },
  mentions: {
    name: both('Free mentions', 'Offene Nennungen'),
    description: both(
      'As many short answers as come to mind.',
      'So viele kurze Antworten, wie einem einfallen.',
    ),
    group: 'open',
    starter: { en: { text: 'What comes to mind?', max: 5 }, de: { text: 'Was fällt Ihnen ein?', max: 5 } },
    keys: asking(integer('max', both('Most mentions', 'Höchstzahl der Nennungen'), 1, 99, 20)),
  },
  date: {
    name: both('Date', 'Datum'),
    description: both('A day, whatever the time zone.', 'Ein Tag, unabhängig von der Zeitzone.'),
    group: 'field',
    starter: { en: { text: 'On which day?' }, de: { text: 'An welchem Tag?' } },
    keys: moments('date'),
  },
  time: {
    name: both('Time', 'Uhrzeit'),
    description: both('A time of day, whatever the time zone.', 'Eine Uhrzeit, unabhängig von der Zeitzone.'),
    group: 'field',
    starter: { en: { text: 'At what time?' }, de: { text: 'Um wie viel Uhr?' } },
    keys: moments('time'),
  },
  location: {
    name: both('Location', 'Standort'),
    description: both('Where the device is, and how exactly.', 'Wo das Gerät ist, und wie genau.'),
    group: 'field',
    starter: {
      en: { text: 'Where is this interview taking place?' },
      de: { text: 'Wo findet dieses Interview statt?' },
    },
    keys: asking(),
  },
  photo: {
    name: both('Photo', 'Foto'),
    description: both('A picture that is stored with the case.', 'Ein Bild, das beim Fall gespeichert wird.'),
    group: 'field',
    starter: { en: { text: 'Take a photo of the place.' }, de: { text: 'Fotografieren Sie den Ort.' } },
    keys: asking(integer('size', both('Longer side in pixels', 'Längere Seite in Pixeln'), 160, 4096, 1280)),
  },
} satisfies Partial<Guides>;
