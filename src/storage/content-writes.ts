import type { ContentWrite } from '../core/interview/world';
import type { Lineage } from './cases';
import { takeChanges } from './counters';
import { table, transaction } from './database';
import { writerId } from './settings';

/** What `dbSet()` last wrote under one key, where null deletes. */
export interface ContentWriteRow {
  study: string;
  /** 1 for the test cases' copy. IndexedDB has no boolean keys. */
  scratch: 0 | 1;
  key: string;
  row: string[] | null;
  lineage: Lineage;
  /** From the same sequence as the change numbers of cases. */
  change: number;
}

export const contentWrites = table<ContentWriteRow>('contentWrites');

/** Stores writes with the lineage that they come with. It joins the caller's transaction. */
export function putContentWrites(
  study: string,
  writes: Omit<ContentWriteRow, 'study' | 'change'>[],
): Promise<void> {
  return transaction(async () => {
    const first = await takeChanges(study, writes.length);
    await contentWrites.bulkPut(writes.map((write, at) => ({ ...write, study, change: first + at })));
  });
}

/** Stores writes made here, raising this writer's revision. It joins the caller's transaction. */
export function writeContents(study: string, writes: ContentWrite[]): Promise<void> {
  return transaction(async () => {
    const writer = await writerId();
    const earlier = await contentWrites.bulkGet(writes.map(({ key, test }) => [study, test ? 1 : 0, key]));
    const rows = writes.map(({ key, row, test }, at) => {
      const known = earlier[at]?.lineage ?? {};
      const lineage = { ...known, [writer]: (known[writer] ?? 0) + 1 };
      return { scratch: test ? 1 : 0, key, row, lineage } as const;
    });
    await putContentWrites(study, rows);
  });
}

export function contentWritesSince(study: string, change: number): Promise<ContentWriteRow[]> {
  return contentWrites.where('[study+change]').between([study, change], [study, Infinity], false).toArray();
}
