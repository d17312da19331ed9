import type * as Home from '../../workers/field/home';
import type * as Shift from '../../workers/field/shift';
import { fieldService } from '../interview/connection';

export const homeService = () => fieldService<typeof Home>('home');
export const shiftService = () => fieldService<typeof Shift>('shift');
