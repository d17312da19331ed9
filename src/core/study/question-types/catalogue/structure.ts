import { both, choice, integer, key, type Guides } from './guide';
import { CONDITION, items, LABEL, options, TEXT } from './shared-keys';

const STYLE = choice(
  'style',
  both('Style', 'Stil'),
  [
    ['plain', both('Plain', 'Schlicht')],
    ['info', both('Information', 'Hinweis')],
    ['warning', both('Warning', 'Warnung')],
    ['error', both('Error', 'Fehler')],
    ['success', both('Success', 'Erfolg')],
  ],
  'plain',
);

const NAME = key('name', both('Name in place of the code', 'Name anstelle des Codes'), { kind: 'string' });

const SCALE = choice('scale', both('Level of measurement', 'Skalenniveau'), [
  ['metric', both('Metric', 'Metrisch')],
  ['ordinal', both('Ordinal', 'Ordinal')],
  ['nominal', both('Nominal', 'Nominal')],
  ['text', both('Text', 'Text')],
]);

const MODE = choice(
  'mode',
  both('Drawing', 'Ziehung'),
  [
    ['urn', both('Even among started cases', 'Gleich verteilt auf begonnene Fälle')],
    ['finished', both('Even among complete cases', 'Gleich verteilt auf vollständige Fälle')],
    ['free', both('With replacement', 'Mit Zurücklegen')],
  ],
  'urn',
);

export const STRUCTURE = {
  note: {
    name: both('Note', 'Textbaustein'),
    description: both('A text to read.', 'Ein Text zum Lesen.'),
    group: 'structure',
    starter: { en: { text: 'Welcome.' }, de: { text: 'Willkommen.' } },
    keys: [{ ...TEXT, needed: true }, STYLE, LABEL, CONDITION],
  },
  internal: {
    name: both('Internal variables', 'Interne Variablen'),
    description: both('Variables that scripts fill.', 'Variablen, die Skripte füllen.'),
    group: 'structure',
    starter: { en: { items: ['First variable'] }, de: { items: ['Erste Variable'] } },
    keys: [TEXT, items([NAME, options([], false), SCALE]), LABEL, CONDITION],
  },
  random: {
    name: both('Random generator', 'Zufallsgenerator'),
    description: both(
      'Draws a group or an order for each case.',
      'Zieht für jeden Fall eine Gruppe oder Reihenfolge.',
    ),
    group: 'structure',
    starter: { en: { slips: ['Control', 'Treatment'] }, de: { slips: ['Kontrolle', 'Treatment'] } },
    keys: [
      TEXT,
      key('slips', both('Slips', 'Zettel'), { kind: 'entries', keys: [] }, { needed: true }),
      integer('draws', both('Draws for each case', 'Ziehungen je Fall'), 1, 1000, 1),
      MODE,
      LABEL,
      CONDITION,
    ],
  },
} satisfies Partial<Guides>;
