import { both, flag, integer, key, type Guides } from './guide';
import { asking, IMAGE, items, options } from './shared-keys';

const STIMULUS = [
  IMAGE,
  key('audio', both('Sound', 'Ton'), { kind: 'file' }),
  integer('correct', both('Code of the correct option', 'Code der richtigen Option'), 0, 999_999_999),
];
const ADVANCE = flag(
  'advance',
  both('Turn the page after the last item', 'Nach dem letzten Item weiterblättern'),
);
const KEY = key(
  'key',
  both('Key', 'Taste'),
  { kind: 'string' },
  {
    hint: both(
      'One character, or space, left, right, up, down.',
      'Ein Zeichen, oder space, left, right, up, down.',
    ),
  },
);

export const TASKS = {
  sequence: {
    name: both('Selection sequence', 'Auswahlabfolge'),
    description: both(
      'One item at a time, each answered with one press and timed.',
      'Ein Item nach dem anderen, je mit einem Druck beantwortet und gestoppt.',
    ),
    group: 'task',
    starter: {
      en: {
        text: 'Answer as fast as you can.',
        items: ['First statement', 'Second statement'],
        options: ['yes', 'no'],
      },
      de: {
        text: 'Antworten Sie so schnell wie möglich.',
        items: ['Erste Aussage', 'Zweite Aussage'],
        options: ['ja', 'nein'],
      },
    },
    keys: asking(items([...STIMULUS, options([IMAGE], false)]), options([IMAGE], false), ADVANCE),
  },
  assignment: {
    name: both('Assignment', 'Zuordnung'),
    description: both(
      'Stimuli sorted by key or tap, against the clock.',
      'Reize, per Taste oder Tippen auf Zeit zugeordnet.',
    ),
    group: 'task',
    starter: {
      en: {
        text: 'Fruit or vegetable?',
        items: ['Pear', 'Leek'],
        options: [
          { text: 'Fruit', key: 'f' },
          { text: 'Vegetable', key: 'j' },
        ],
      },
      de: {
        text: 'Obst oder Gemüse?',
        items: ['Birne', 'Lauch'],
        options: [
          { text: 'Obst', key: 'f' },
          { text: 'Gemüse', key: 'j' },
        ],
      },
    },
    keys: asking(
      items(STIMULUS),
      options([KEY, IMAGE]),
      integer('fixation', both('Fixation cross (ms)', 'Fixationskreuz (ms)'), 0, 600_000, 500),
      integer('exposure', both('Exposure (ms)', 'Darbietung (ms)'), 1, 600_000),
      integer('timeout', both('Time-out (ms)', 'Zeitlimit (ms)'), 1, 600_000),
      ADVANCE,
    ),
  },
} satisfies Partial<Guides>;
