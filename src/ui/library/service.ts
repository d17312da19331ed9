import type * as Library from '../../workers/field/library';
import { fieldService } from '../interview/connection';

export const libraryService = () => fieldService<typeof Library>('library');
