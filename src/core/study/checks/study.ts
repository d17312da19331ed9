import { requireVariable } from '../../interview/lookup';
import { LAYOUT_SLOT } from '../../interview/build-screen';
import { requireWritable } from '../../interview/functions/values';
import type { Finding } from '../problem';
import type { Study } from '../schema';
import type { Version } from '../version';
import { checkConditions } from './conditions';
import { checkQuestionnaires, checkUnique } from './questionnaires';
import { checkQuestions } from './questions';
import { Report } from './report';
import { checkScripts } from './scripts';
import { checkTexts } from './texts';

function checkSettings(study: Study, report: Report): void {
  const layouts =
    typeof study.layout?.wording === 'string'
      ? [study.layout.wording]
      : Object.values(study.layout?.wording ?? {});
  if (layouts.some((layout) => layout.split(LAYOUT_SLOT).length !== 2)) {
    report.at('layout').error(`The layout needs ${LAYOUT_SLOT} exactly once, where the page goes.`);
  }
  checkUnique(study.languages, 'language', (index) => report.at('languages', index));
  checkUnique(
    study.quotas.map(({ id }) => id),
    'quota id',
    (index) => report.at('quotas', index),
  );
  study.pooled.forEach((name, index) =>
    report.at('pooled', index).attempt(() => requireVariable(study, name)),
  );
  study.field.shift.forEach((name, index) =>
    report.at('field', 'shift', index).attempt(() => requireWritable(study, name, true)),
  );
}

/** The mistakes that a schema cannot see. */
export function checkStudy(version: Omit<Version, 'hash'>): Finding[] {
  const report = new Report();
  const { study } = version;
  checkSettings(study, report);
  checkQuestions(study, report);
  checkQuestionnaires(study, report);
  checkConditions(study, report);
  checkTexts(study, version.media, report);
  checkScripts(study, version.programs, report);
  return report.findings;
}
