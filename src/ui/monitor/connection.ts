import type * as Monitor from '../../workers/services/monitor';
import { analysisService } from '../data/connection';

export const monitorService = () => analysisService<typeof Monitor>('monitor');
