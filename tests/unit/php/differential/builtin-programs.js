import { SCALARS, show } from './language-programs.js';

const words = (text) => text.trim().split(/\s+/);
const quoted = (texts) => texts.map((text) => `"${text}"`);

const TEXTS = quoted([
  ...[
    '',
    'a',
    'b',
    'ab',
    'o',
    ' ',
    ',',
    '0',
    '12',
    'A',
    'abcabc',
    'Hello World',
    'one, two,,three',
    'Grüße aus Köln',
  ],
  ...[
    '  padded\\t\\n',
    "it's a so-called test",
    'line\\nbreak\\r\\nagain',
    'img12',
    'img2',
    'IMG010',
    '1.5',
    'ÄÖü',
  ],
  ...[
    "<p class='x'>a &amp; b</p> <br/>",
    'a < b > c',
    '&lt;&auml;&#39;&euro;&nope;',
    'a+b%20c&d=é/~',
    'x\\\\y\\"z',
  ],
]);

const ARRAYS = words(`[] [1,2,3] [3,1,2,1] ['b','a','B','c'] ['x'=>1,'y'=>2,'z'=>1] [5=>'a',2=>'b','k'=>'c']
  ['10',9,'2',1.5] [0,1,2,3,4,5,6] ['y'=>'2',7=>3] ['img12','img10','IMG2'] [2.5,-1,0]`);

const TABLES =
  words(`[['id'=>3,'n'=>'c'],['id'=>1,'n'=>'a'],['n'=>'b']] [[1,2],[3,4]] ['x'=>['a'=>1],'y'=>[2]]
  ['x'=>['a'=>2,5],'y'=>3] [[],[null,true,1.0,'é/"']]`);

/** Functions by their arguments: s text, i small int, p positive int, f float, b bool, v any, a array, t table, o sort flag. */
const CALLS = {
  s: `strlen trim ltrim rtrim strtolower strtoupper ucfirst lcfirst ucwords nl2br str_word_count ord md5 sha1 crc32
    htmlspecialchars htmlentities html_entity_decode htmlspecialchars_decode strip_tags urlencode rawurlencode urldecode
    rawurldecode base64_encode addslashes stripslashes quotemeta bin2hex str_rot13 soundex mb_strlen mb_strtoupper
    mb_strtolower mb_str_split mb_strwidth str_getcsv preg_quote json_encode serialize ctype_alpha ctype_digit
    ctype_alnum ctype_upper ctype_space basename dirname pathinfo hexdec mb_detect_encoding`,
  ss: `strpos stripos strrpos strstr stristr strrchr str_contains str_starts_with str_ends_with substr_count explode
    strcmp strcasecmp strnatcmp strnatcasecmp levenshtein similar_text strspn strcspn mb_strpos mb_stripos mb_strrpos
    strpbrk strtok`,
  sss: 'str_replace str_ireplace',
  ssi: 'strpos strrpos strripos mb_strpos mb_strrpos explode strncmp strncasecmp substr_replace substr_count',
  ssii: 'substr_replace',
  si: 'mb_substr str_repeat str_pad mb_str_split wordwrap',
  sii: 'mb_substr',
  spsb: 'wordwrap',
  aas: 'str_replace',
  sa: 'implode strtr',
  v: `intval floatval boolval is_numeric is_scalar gettype get_debug_type json_encode serialize abs floor ceil round
    strlen count is_nan`,
  vv: 'max min pow intdiv fmod fdiv',
  f: 'round floor sqrt number_format strval json_encode intval',
  fi: 'round number_format',
  fip: 'round',
  fpss: 'number_format',
  i: 'decbin dechex decoct abs',
  ii: 'range intdiv',
  iip: 'range array_fill',
  a: `count array_sum array_product array_keys array_values array_flip array_unique array_reverse array_filter max min
    array_count_values array_is_list array_key_first array_key_last array_pop array_shift sort rsort asort arsort ksort
    krsort natsort natcasesort end json_encode http_build_query array_change_key_case serialize`,
  ao: 'sort rsort asort arsort ksort array_unique',
  aa: `array_merge array_combine array_diff array_diff_key array_diff_assoc array_intersect array_intersect_key
    array_intersect_assoc array_replace array_multisort max`,
  ai: 'array_slice array_chunk array_splice',
  aii: 'array_slice array_splice array_pad',
  aiib: 'array_slice',
  aiia: 'array_splice',
  apb: 'array_chunk',
  av: 'array_keys array_fill_keys array_push array_unshift',
  va: 'in_array array_search',
  vab: 'in_array array_search',
  t: 'json_encode print_r var_dump serialize http_build_query sort max',
  tt: 'array_merge_recursive array_replace_recursive',
};

const SIGNATURES = Object.entries(CALLS).flatMap(([kinds, names]) =>
  words(names).map((name) => [name, kinds]),
);

const float = ({ below, pick }) =>
  pick([
    () => `${below(2000) - 1000}.${below(1000)}`,
    () => `${below(200)}.${below(100)}5`,
    () => `${below(9) - 4}.5`,
    () => `${below(9999)}e${below(40) - 20}`,
  ]);

/** Calls with fitting and unfitting arguments. The first argument is shown again, as the call may change it. */
export function builtinProgram(dice) {
  const { below, pick, several } = dice;
  const ARGUMENTS = {
    s: TEXTS,
    i: [() => `${below(13) - 4}`],
    p: [() => `${below(4) + 1}`],
    f: [() => float(dice)],
    b: ['true', 'false'],
    v: SCALARS,
    a: ARRAYS,
    t: TABLES,
    o: [
      'SORT_STRING',
      'SORT_NATURAL',
      'SORT_NATURAL | SORT_FLAG_CASE',
      'SORT_STRING | SORT_FLAG_CASE',
      'SORT_NUMERIC',
    ],
  };
  return several(8, 8, () => {
    const [name, kinds] = pick(SIGNATURES);
    const [first, ...rest] = [...kinds].map((kind) => pick(ARGUMENTS[kind]));
    const call = `${name}(${['$x', ...rest].join(', ')})`;
    return `$x = ${first}; ${show(call)}${kinds[0] === 'a' ? ' echo json_encode($x), "\\n";' : ''}`;
  }).join('\n');
}

export function formatProgram(dice) {
  const { pick, several } = dice;
  return several(8, 8, () => {
    const flags = pick(['', '', '-', '+', '0', '+0', "\\'*", '-0', ' ']) + pick(['', '3', '8', '12']);
    const format = pick([
      () => pick(['', '.0', '.1', '.2', '.10']) + pick([...'fFeEgGs']),
      () => pick([...'duxXob']),
    ]);
    return show(
      `sprintf('[%${flags}${format}]', ${pick([() => float(dice), () => float(dice), '42', '-7', "'3 kg'", '0', 'true'])})`,
    );
  }).join('\n');
}

export function patternProgram({ below, pick, several }) {
  const atom = (depth) => {
    if (depth === 0 || below(4) > 0)
      return pick(words('a b c a b . \\d \\w \\s \\W [ab] [^a] [a-c1] [[:upper:]] \\p{L} 1 -'));
    return `(${pick(['', '', '', '?:', '?>', '?i:'])}${choice(depth - 1)})`;
  };
  const piece = (depth) => {
    if (below(7) === 0)
      return pick([
        '^',
        '$',
        '\\b',
        '\\B',
        '(?<=a)',
        '(?<!b|1-)',
        () => `(?${pick(['=', '!'])}${atom(depth)})`,
        '(a|b)\\1',
      ]);
    return atom(depth) + pick(['', '', '', '*', '+', '?', '*?', '+?', '{2}', '{1,2}', '++']);
  };
  const choice = (depth) => several(1, 2, () => several(1, 3, () => piece(depth)).join('')).join('|');
  return several(6, 6, () => {
    const modifiers = pick(['', '', 'i', 'm', 's', 'u', 'U', 'iu']);
    const pattern = `'/${choice(2)}/${modifiers}'`;
    const subject = `"${several(0, 9, () => pick([...'aaabbcAB1- ', '\\n', modifiers.includes('u') ? 'é' : 'e'])).join('')}"`;
    const call = pick([
      `[preg_match(${pattern}, ${subject}, $m${pick(['', ', PREG_OFFSET_CAPTURE', ', PREG_UNMATCHED_AS_NULL'])}), $m]`,
      `[preg_match_all(${pattern}, ${subject}, $m${pick(['', ', PREG_SET_ORDER'])}), $m]`,
      `preg_replace(${pattern}, '<$0|\\1>', ${subject}${pick(['', ', 2'])})`,
      `preg_split(${pattern}, ${subject}, ${pick(['-1', '-1', '2'])}, ${below(4)})`,
    ]);
    return `echo json_encode(${call}), "\\n";`;
  }).join('\n');
}

const DATES =
  `now|today|tomorrow|yesterday noon|2024-02-29|2023-12-31 23:59:59|2021-03-28T02:30:00|2020-10-25 02:30|24.12.2019
|1.2.2003 4:05|12/25/2021|5 March 2020|March 5, 2020|Jan 2021|3rd feb 2001|2022-06-01T10:00:00+02:00|20200131|14:30|3pm|monday|next friday
|last sunday|monday next week|sunday this week|first day of next month|last day of february 2024|first monday of next month
|last friday of this month|@86400|2020-13-01|31.02.2021|nonsense|3 days ago|Tue, 15 Nov 1994 08:12:31 GMT|2020-05|`
    .replaceAll('\n', '')
    .split('|');
const SHIFTS = ['', '', '', ' +1 day', ' -2 weeks', ' +1 month', ' -18 years', ' +90 minutes', ' next year'];

export function dateProgram({ below, pick, several }) {
  const timestamp = () => 400_000_000 + below(1_500_000_000);
  const calls = several(6, 6, () =>
    pick([
      () =>
        `date('${several(6, 6, () => pick([...'dDjlNwSzWoFMmntLYyaAgGhHisUZIOPecr'])).join(' ')}', ${timestamp()})`,
      () => `mktime(${below(30)}, ${below(70)}, 0, ${below(15)}, ${below(35)}, ${1985 + below(50)})`,
      () => `strtotime('${pick(DATES)}${pick(SHIFTS)}', ${timestamp()})`,
      () => `strtotime('${pick(DATES)}', ${timestamp()})`,
      () =>
        `date_diff(date_create('@${timestamp()}'), date_create('@${timestamp()}'))->format('%R %y %m %d %h %i %s %a')`,
      () =>
        `date_diff(date_create('2020-${1 + below(4)}-${pick([1, 15, 29])}'), date_create('2020-${pick([1, 3, 5])}-${pick([1, 30, 31])}'))->format('%R %m %d')`,
      () => `checkdate(${below(14)}, ${27 + below(6)}, ${1896 + below(9)})`,
    ]),
  );
  return `date_default_timezone_set('${pick(['UTC', 'Europe/Berlin', 'America/New_York'])}');\n${calls.map(show).join('\n')}`;
}
