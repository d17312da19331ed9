// What the editor shows of each question type. An interview never loads it.
import { CHOICES } from './choices';
import type { Guides } from './guide';
import { OPEN_ANSWERS } from './open-answers';
import { RATINGS } from './ratings';
import { STRUCTURE } from './structure';
import { TASKS } from './tasks';

export const CATALOGUE: Guides = { ...CHOICES, ...RATINGS, ...OPEN_ANSWERS, ...TASKS, ...STRUCTURE };
