import { both, flag, integer, key, type Guides } from './guide';
import { asking, EXCLUSIVE, IMAGE, items, OPTIONAL, options } from './shared-keys';

const INPUT = flag('input', both('With a free text', 'Mit Freitext'));

export const CHOICES = {
  select: {
    name: both('Single choice', 'Einfachauswahl'),
    description: both('One option out of a few.', 'Eine von wenigen Optionen.'),
    group: 'choice',
    starter: {
      en: { text: 'Which applies?', options: ['First option', 'Second option'] },
      de: { text: 'Was trifft zu?', options: ['Erste Option', 'Zweite Option'] },
    },
    keys: asking(options([INPUT, IMAGE])),
  },
  dropdown: {
    name: both('Dropdown', 'Aufklappliste'),
    description: both(
      'One option out of a list that opens.',
      'Eine Option aus einer Liste, die sich öffnet.',
    ),
    group: 'choice',
    starter: {
      en: { text: 'Which applies?', options: ['First option', 'Second option'] },
      de: { text: 'Was trifft zu?', options: ['Erste Option', 'Zweite Option'] },
    },
    keys: asking(options([INPUT])),
  },
  checkbox: {
    name: both('Multiple choice', 'Mehrfachauswahl'),
    description: both('Any number of options.', 'Beliebig viele Optionen.'),
    group: 'choice',
    starter: {
      en: { text: 'Which of these apply?', options: ['First option', 'Second option'] },
      de: { text: 'Was davon trifft zu?', options: ['Erste Option', 'Zweite Option'] },
    },
    keys: asking(
      options([INPUT, EXCLUSIVE, IMAGE]),
      integer('min', both('Fewest ticks', 'Mindestens'), 1, 1000),
      integer('max', both('Most ticks', 'Höchstens'), 1, 1000),
    ),
  },
  suggest: {
    name: both('Search in a list', 'Suche in einer Liste'),
    description: both(
      'One option out of thousands, found by typing.',
      'Eine von Tausenden Optionen, durch Tippen gefunden.',
    ),
    group: 'choice',
    starter: {
      en: { text: 'Where do you live?', options: ['Leeds', 'Lisbon', 'Lyon'] },
      de: { text: 'Wo wohnen Sie?', options: ['Leipzig', 'Linz', 'Luzern'] },
    },
    keys: asking(
      options([key('synonyms', both('Also found by', 'Auch zu finden unter'), { kind: 'strings' })]),
      flag('other', both('Take texts that are not in the list', 'Texte außerhalb der Liste annehmen'), true),
    ),
  },
  matrix: {
    name: both('Choice matrix', 'Auswahlmatrix'),
    description: both('Any number of options for each item.', 'Beliebig viele Optionen für jedes Item.'),
    group: 'choice',
    starter: {
      en: {
        text: 'Which applies?',
        options: ['First option', 'Second option'],
        items: ['First item', 'Second item'],
      },
      de: {
        text: 'Was trifft zu?',
        options: ['Erste Option', 'Zweite Option'],
        items: ['Erstes Item', 'Zweites Item'],
      },
    },
    keys: asking(items([OPTIONAL]), options([EXCLUSIVE])),
  },
} satisfies Partial<Guides>;
