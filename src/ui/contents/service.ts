import type * as Contents from '../../workers/field/contents';
import { fieldService } from '../interview/connection';

export const contentsService = () => fieldService<typeof Contents>('contents');
