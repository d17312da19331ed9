import { table, transaction } from './database';

/** Versions that have a file in common share its row. */
export interface FileRow {
  study: string;
  /** SHA-256, in hex. */
  digest: string;
  blob: Blob;
}

type StoredFile = Omit<FileRow, 'blob'> & { blob: Blob | ArrayBuffer };

/** Rows are read with a Blob, whichever way they are stored. */
export const files = table<FileRow>('files');
files.hook('reading', (row?: StoredFile) =>
  row?.blob instanceof ArrayBuffer ? { ...row, blob: new Blob([row.blob]) } : row,
);

/** WebKit refuses Blobs in a private window. */
function takesBlobs(): Promise<boolean> {
  const probe = transaction(async () => {
    await files.put({ study: '', digest: '', blob: new Blob(['probe']) });
    await files.delete(['', '']);
  });
  return probe.then(
    () => true,
    () => false,
  );
}

/**
 * Gives a function that adds those of these files that are missing, in its caller's transaction. Call this one outside.
 * A Blob is preferred, since an interview then opens without reading every video.
 */
export async function prepareFiles(rows: FileRow[]): Promise<() => Promise<void>> {
  const stored: StoredFile[] = [];
  const asBlobs = rows.length === 0 || (await takesBlobs());
  for (const row of rows) stored.push(asBlobs ? row : { ...row, blob: await row.blob.arrayBuffer() });
  return () =>
    transaction(async () => {
      for (const row of stored) {
        const isKnown = (await files.where(':id').equals([row.study, row.digest]).count()) > 0;
        if (!isKnown) await table<StoredFile>('files').add(row);
      }
    });
}
