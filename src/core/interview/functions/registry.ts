import { buttonFunctions } from './buttons';
import { caseFunctions } from './case';
import { contentFunctions } from './content';
import { contentDatabaseFunctions } from './content-database';
import { loopFunctions } from './loops';
import { routingFunctions } from './routing';
import { statisticFunctions } from './statistic';
import type { SurveyFunctions } from './survey-function';
import { urnFunctions } from './urns';
import { valueFunctions } from './values';

/** The functions that SoSci adds to PHP, by the names that its manual gives them. Scripts may write them in any case. */
export const SURVEY_FUNCTIONS: SurveyFunctions = {
  ...contentFunctions,
  ...buttonFunctions,
  ...valueFunctions,
  ...caseFunctions,
  ...routingFunctions,
  ...loopFunctions,
  ...urnFunctions,
  ...statisticFunctions,
  ...contentDatabaseFunctions,
};
