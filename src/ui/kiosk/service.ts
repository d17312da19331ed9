import type * as Kiosk from '../../workers/field/kiosk';
import { fieldService } from '../interview/connection';

export const kioskService = () => fieldService<typeof Kiosk>('kiosk');
