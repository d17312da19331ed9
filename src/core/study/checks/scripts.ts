import { SURVEY_FUNCTIONS } from '../../interview/functions/registry';
import { didYouMean } from '../../nearest';
import { builtinNames, callsIn, definedFunctions, isBuiltin } from '../../php/inspect';
import type { Study } from '../schema';
import { scriptsOf } from '../scripts';
import type { Version } from '../version';
import { checkCall } from './calls';
import { checkEscaping } from './escaping';
import type { Report } from './report';

export function checkScripts(study: Study, programs: Version['programs'], report: Report): void {
  const surveyNames = Object.keys(SURVEY_FUNCTIONS);
  const isSurveyFunction = new Set(surveyNames.map((name) => name.toLowerCase()));
  const library = study.functions === undefined ? undefined : programs.get(study.functions);
  // While the study's functions have a syntax error, their names are not known.
  const knowsAll = study.functions === undefined || library !== undefined;
  const shared = library ? definedFunctions(library) : [];

  for (const site of scriptsOf(study)) {
    const program = programs.get(site.source);
    if (!program) continue;
    const defined = new Set([...shared, ...definedFunctions(program)]);
    for (const call of callsIn(program)) {
      const here = report.at(...site.path).atLine(call.line);
      const name = call.name.toLowerCase();
      if (defined.has(name)) continue;
      if (isSurveyFunction.has(name)) {
        checkCall({ study, site, call, report: here });
        checkEscaping(study, call, here);
      } else if (knowsAll && !isBuiltin(name)) {
        here.error(
          `There is no function ${call.name}().${didYouMean(call.name, [...surveyNames, ...defined, ...builtinNames()])}`,
        );
      }
    }
  }
}
