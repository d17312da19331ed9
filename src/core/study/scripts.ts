import type { Path } from './problem';
import type { Study } from './schema';
import type { Questionnaire } from './sections/questionnaire';

export interface ScriptSite {
  source: string;
  path: Path;
  /** Absent for the study's functions, which any questionnaire may call. */
  questionnaire?: Questionnaire;
  page?: number;
}

/** Every piece of PHP in a study. */
export function scriptsOf({ functions, questionnaires }: Study): ScriptSite[] {
  const sites: ScriptSite[] = functions === undefined ? [] : [{ source: functions, path: ['functions'] }];
  questionnaires.forEach((questionnaire, index) => {
    questionnaire.pages.forEach(({ content, after }, position) => {
      const add = (source: string, ...rest: Path) =>
        sites.push({
          source,
          path: ['questionnaires', index, 'pages', position, ...rest],
          questionnaire,
          page: position + 1,
        });
      content.forEach((entry, at) => 'php' in entry && add(entry.php, 'content', at, 'php'));
      if (after !== undefined) add(after, 'after');
    });
  });
  return sites;
}
