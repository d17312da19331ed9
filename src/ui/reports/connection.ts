import type * as Codebook from '../../workers/services/codebook';
import type * as Reports from '../../workers/services/reports';
import { analysisService } from '../data/connection';

export const reportsService = () => analysisService<typeof Reports>('reports');
export const codebookService = () => analysisService<typeof Codebook>('codebook');
