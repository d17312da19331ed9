import type * as Drafts from '../../workers/services/drafts';
import type * as Rehearsals from '../../workers/services/rehearsals';
import { analysisService } from '../data/connection';

export const draftService = () => analysisService<typeof Drafts>('drafts');
export const rehearsalService = () => analysisService<typeof Rehearsals>('rehearsals');

export type OpenedDraft = Awaited<ReturnType<typeof Drafts.openDraft>>;
