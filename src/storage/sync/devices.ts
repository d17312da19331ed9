import type { Device } from '../../core/formats/batch/return';
import type { World } from '../../core/interview/world';
import { own } from '../../core/own';
import { cellKey } from '../../core/study/sections/quota';
import { table } from '../database';

/** The office's list of devices. Tablets hold a copy, as of the last return file. */
export const devices = table<Device & { study: string }>('devices');

/** For `World.quotaShare`. A device with no share of a cell goes by the pooled count. */
export async function loadQuotaShare(study: string, device: number): Promise<World['quotaShare']> {
  const shares = (await devices.get([study, device]))?.shares ?? {};
  return (quota, cell) => {
    const limit = own(shares, cellKey(quota, cell));
    return limit === undefined ? undefined : { device, limit };
  };
}
