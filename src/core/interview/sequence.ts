import { seededRandom, shuffled } from '../random';
import { pagesOfBlocks } from '../study/page-names';
import type { Questionnaire } from '../study/sections/questionnaire';

/** The pages in the order in which one case meets them unless a script says otherwise: as written, with rotations applied. */
export function pageSequence(questionnaire: Questionnaire, seed: string): number[] {
  const sequence = questionnaire.pages.map((_, index) => index + 1);
  questionnaire.rotations.forEach(({ blocks }, index) => {
    const random = seededRandom(seed, 'rotation', index);
    const rotated = pagesOfBlocks(questionnaire, blocks, (level) =>
      shuffled(random, level, ({ fixed }) => fixed),
    );
    sequence.splice(Math.min(...rotated) - 1, rotated.length, ...rotated);
  });
  return sequence;
}
