// Builds SoSci exports in the shape that SoSci writes them.

export const escape = (text) =>
  String(text).replace(/&/g, '&amp;').replace(/</g, '&lt;').replace(/>/g, '&gt;');
export const cdata = (text) => `\n<![CDATA[${text}]]>\n`;

/** An array is a list counted from 1, and an object a list by its keys. */
function inner(value) {
  if (typeof value !== 'object') return escape(value);
  const entries = Array.isArray(value)
    ? value.map((text, index) => [index + 1, text])
    : Object.entries(value);
  return entries.map(([number, text]) => `<li i="${number}">${escape(text)}</li>`).join('\n');
}

/** A key with `@` is one of the element's specific attributes. */
export function element(name, fields, ...children) {
  const entries = Object.entries(fields);
  const plain = entries
    .filter(([key]) => key[0] !== '@')
    .map(([key, value]) => `<${key}>${inner(value)}</${key}>`);
  const specific = entries
    .filter(([key]) => key[0] === '@')
    .map(([key, value]) => `<attr id="${key.slice(1)}">${inner(value)}</attr>`);
  return [
    `<${name}>`,
    ...plain,
    '<attributes.specific program="ofb">',
    ...specific,
    '</attributes.specific>',
    ...children,
    `</${name}>`,
  ].join('\n');
}

export const item = (id, text, fields = {}) => element('item', { text, '@id': id, ...fields });
export const items = (...texts) => texts.map((text, index) => item(index + 1, text));
export const question = (id, kind, fields, ...children) =>
  element(
    'question',
    { class: kind, inputPosition: 'right', order: 'default', '@id': id, ...fields },
    ...children,
  );
export const section = (id, ...questions) => element('section', { '@id': id }, ...questions);
export const filter = (codes, effect, key, value) =>
  `<filter><condition type="any"><value id="vOpt">${codes}</value></condition><effect type="${effect}"><value id="${key}">${value}</value></effect></filter>`;

export const php = (code) => `<php intID="1">${cdata(code)}</php>`;
export const ask = (id) => `<question id="${id}" intID="1" />`;
export const page = (id, ...content) =>
  `<page${id ? ` ident="${id}"` : ''} intID="1">${content.join('\n')}</page>`;
export const questionnaire = (id, pages, fields = {}) =>
  element('questionnaire', {
    '@id': id,
    '@content': `<?xml version="1.0"?>\n<questionnaire>${pages.join('\n')}</questionnaire>`,
    ...fields,
  });

export const file = (name, bytes) =>
  `<file filename="${name}" filesize="${bytes.length}" encoding="base64">\n${Buffer.from(bytes).toString('base64').replace(/.{76}/g, '$&\n')}\n</file>`;

export function project(...children) {
  const root = element('surveyProject', { title: 'Bäckerei study', '@language': 'eng' }, ...children);
  return `<?xml version="1.0" encoding="UTF-8" ?>\n<!DOCTYPE surveyProject SYSTEM "doctype.survey.dtd">\n${root.replace('>', ' version="2.4" program="oFb">')}`;
}

export const PICTURE = Buffer.from(
  '<svg xmlns="http://www.w3.org/2000/svg" width="160" height="80"><circle cx="80" cy="40" r="36" fill="#c80"/></svg>',
);

const TEMPLATE = `<!DOCTYPE html><html><head>%head%<style>.frame { border-top: 4px solid %color.4%; max-width: %width%; }</style></head>
<body><div class="frame">%logo% %progress% %questionnaire% %button.back% %button.next% <small>%imprint%</small> %mystery%</div></body></html>`;

/** A project with every class of question, media, a layout, filters, a generator, an urn and a hundred trials. */
export const BAKERY = project(
  file('bun.svg', PICTURE),
  section(
    'AB',
    question(1, 'TextContent', {
      title: 'Welcome',
      lead: '=== About\nThis takes **five** minutes.\nThank you.',
    }),
    question(
      2,
      'select',
      {
        description: 'Consent',
        title: 'Do you take part?',
        '@restrictions.answered': 'yes',
        residualOptions: { 0: 'later' },
      },
      filter(3, 'so', 'qIS', 'sorry'),
      filter(-1, 'gpg', 'pg', 'last'),
      item(7, 'yes', { '@pos': 1 }),
      item(3, 'no', { '@pos': 3 }),
      item(4, 'only if', { '@pos': 2, textinput: 'yes' }),
    ),
    question(
      3,
      'scale',
      {
        title: 'Our bread',
        lead: 'It is …',
        labels: { 1: 'no', 7: 'yes' },
        '@scale.niveau': 7,
        '@numbering.start': 0,
      },
      item(1, 'fresh'),
      item(2, 'dear', { invert: 'yes' }),
    ),
    question(
      4,
      'scale',
      { title: 'How hungry?', labels: ['not', 'very'], '@scale.display': 'continuous' },
      ...items('now'),
    ),
    question(
      5,
      'polar',
      { title: 'The crust', '@restrictions.answered': 'probe' },
      item(1, 'soft', { suffix: 'hard' }),
    ),
    question(
      6,
      'text',
      { title: 'About you' },
      item(1, 'Age', { suffix: 'years', required: 'yes' }),
      item(2, 'Remarks', { '@height': 100 }),
    ),
    question(7, 'dropdown', { title: 'How often?', '@data': '2|daily\n5|weekly' }),
    question(
      8,
      'checkbox',
      { title: 'What do you buy?', order: 'random' },
      item(1, 'rolls'),
      item(2, 'other', { textinput: 'yes' }),
    ),
    question(
      9,
      'mc-matrix',
      { title: 'When?', labels: ['morning', 'evening'], '@scale.niveau': 2 },
      ...items('rye', 'wheat'),
    ),
    question(10, 'suggest', {
      title: 'Your town',
      '@data': '4|Cologne;Köln\n9|Bonn',
      '@restrictions.valid': 'yes',
    }),
    question(11, 'mentions', { title: 'What comes to mind?' }),
    question(12, 'ranking', { title: 'Rank these' }, ...items('price', 'taste')),
    question(13, 'contact', { title: 'Join the raffle', '@texts': ['I would like to'] }),
  ),
  section(
    'TR',
    question(1, 'random', { '@data': '1 sweet\n2 = sour\n3', '@rows': 100, '@character': 'random' }),
    question(
      2,
      'selclick',
      { title: 'Trial %trial%' },
      item(1, '<img src="project://bun.svg" alt="A bun"> %taste%', { options: ['like', 'dislike'] }),
    ),
    question(3, 'internal', {}, ...items('group', 'price')),
    question(4, 'client', { '@settings': { 0: 1, 10: 'shop', 12: 'till' } }),
  ),
  element('textelement', { type: 'html', content: '<p>Another time, then.</p>', label: 'sorry' }),
  element('surveyLayout', {
    name: 'shop',
    defaultStatus: 'default',
    template: TEMPLATE,
    '@width': '50em',
    '@color.4': '#884400',
  }),
  '<layoutTexts><layoutText id="default.imprint"><txt lng="eng">The bakery</txt></layoutText><layoutText id="default.logo"><txt lng="eng">project://bun.svg</txt></layoutText></layoutTexts>',
  questionnaire('spare', [page('', ask('AB01'))], { '@selection': 0 }),
  questionnaire(
    'base',
    [
      page('setup', '<info>Never shown</info>', ask('TR04'), ask('TR01'), php("urnDraw('prices', 'TR03');")),
      page('consent', ask('AB01'), ask('AB02')),
      page(
        'ratings',
        ...['AB03', 'AB04', 'AB05', 'AB06'].map(ask),
        `<postprocessing>${cdata("if (value('AB06_01') == 99) goToPage('last');")}</postprocessing>`,
      ),
      page('habits', ...['AB07', 'AB08', 'AB09', 'AB10', 'AB11', 'AB12'].map(ask)),
      page(
        'trial',
        php(`if (!isset($trial)) { $trial = 0; registerVariable($trial); }
          $trial++;
          replace('%trial%', $trial);
          replace('%taste%', value(sprintf('TR01x%02d', $trial), 'label'));
          question('TR02');
          if ($trial < 100) setNextPage('trial');`),
      ),
      page('last', `<html>${cdata('<p>Nearly done &amp; thanks</p>')}</html>`, ask('AB13')),
    ],
    { '@selection': 1, '@goodbye': '<h1>Goodbye</h1>', '@password': 'crumb' },
  ),
  '<urn id="prices"><li>A, 1.20</li><li>B, 1.50</li></urn>',
);
