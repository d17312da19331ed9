import { didYouMean } from '../../nearest';
import type { Study } from '../schema';
import { isText } from '../text';
import { builtInWords } from '../words';
import { visitParts } from './parts';
import type { Report } from './report';

const MAX_GAPS_LISTED = 20;
const LOADED_FILE = /<(?:img|audio|video|source|track|script)\b[^<>]*?\ssrc\s*=\s*["']([^"'<>]+)["']/gi;
const ESSENTIAL_WORDS = ['next', 'back', 'done', 'required'] as const;

const FILE_KEYS = ['image', 'audio'];

function checkFile(name: string, media: string[], report: Report): void {
  if (/^(https?:)?\/\//i.test(name))
    report.warn(`"${name}" will not load: a study uses only the files in its own zip.`);
  else if (!/^data:|%/i.test(name) && !media.includes(name.replace(/^\.\//, '').normalize())) {
    report.warn(`The study has no file "${name}".${didYouMean(name, media)}`);
  }
}

function checkFiles(html: string, media: string[], report: Report): void {
  const names = new Set(Array.from(html.matchAll(LOADED_FILE), ([, name = '']) => name));
  for (const name of names) checkFile(name, media, report);
}

export function checkTexts(study: Study, media: string[], report: Report): void {
  let gaps = 0;
  visitParts(study, (part, path) => {
    for (const key of FILE_KEYS) {
      const name: unknown = Reflect.get(part, key);
      if (typeof name === 'string') checkFile(name, media, report.at(...path, key));
    }
    if (!isText(part)) return;
    const here = report.at(...path);
    const { wording } = part;
    checkFiles(typeof wording === 'string' ? wording : Object.values(wording).join(''), media, here);
    if (typeof wording === 'string') return;
    for (const language of Object.keys(wording).filter((code) => !study.languages.includes(code))) {
      here.warn(
        `This text has a wording in "${language}", which is not among the study's languages.${didYouMean(language, study.languages)}`,
      );
    }
    const lacking = study.languages.filter(
      (code) => wording[code] === undefined && !(path[0] === 'words' && builtInWords(code)),
    );
    if (lacking.length > 0 && (gaps += 1) <= MAX_GAPS_LISTED)
      here.warn(`This text has no wording in ${lacking.join(', ')}.`);
  });
  if (gaps > MAX_GAPS_LISTED)
    report.at('languages').warn(`${gaps - MAX_GAPS_LISTED} more texts lack a translation.`);

  for (const language of study.languages.filter((code) => !builtInWords(code))) {
    const lacking = ESSENTIAL_WORDS.filter((key) => !study.words[key]);
    if (lacking.length > 0)
      report
        .at('languages')
        .warn(`The app has no words in "${language}". Give at least ${lacking.join(', ')} under "words".`);
  }
}
