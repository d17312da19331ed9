import type * as Cases from '../../workers/field/cases';
import { fieldService } from '../interview/connection';

export const casesService = () => fieldService<typeof Cases>('cases');
