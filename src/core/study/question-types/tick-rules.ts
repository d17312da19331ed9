// How many boxes may be ticked together, in a checkbox question and in a row of a matrix.
import { plainText } from '../../html';
import { pick, randomInteger, shuffled, type Random } from '../../random';
import type { InputProblem } from './question-type';

interface Box {
  text: string;
  exclusive: boolean;
}

interface Limits {
  min?: number;
  max?: number;
}

const combinable = <Option extends Box>(offered: Option[]) => offered.filter(({ exclusive }) => !exclusive);

/** No tick at all is a matter for `required`. An exclusive option is a whole answer by itself. */
export function tickProblem(
  ticked: Box[],
  offered: Box[],
  { min = 1, max = Infinity }: Limits = {},
): Omit<InputProblem, 'variable'> | undefined {
  const alone = ticked.find(({ exclusive }) => exclusive);
  if (alone)
    return ticked.length > 1 ? { word: 'exclusive', values: { option: plainText(alone.text) } } : undefined;
  const least = Math.min(min, combinable(offered).length);
  if (ticked.length > 0 && ticked.length < least) return { word: 'tickAtLeast', values: { count: least } };
  return ticked.length > max ? { word: 'tickAtMost', values: { count: max } } : undefined;
}

export function simulatedTicks<Option extends Box>(
  offered: Option[],
  random: Random,
  { min = 1, max = Infinity }: Limits = {},
): Option[] {
  const first = pick(random, offered);
  if (first.exclusive) return [first];
  const most = Math.max(min, Math.min(max, Math.ceil(offered.length / 2)));
  return shuffled(random, combinable(offered)).slice(0, randomInteger(random, min, most));
}
