import type * as Sample from '../../workers/field/sample';
import { fieldService } from '../interview/connection';

export const sampleService = () => fieldService<typeof Sample>('sample');
