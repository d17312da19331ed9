import type { Dataset } from '../../dataset/dataset';
import { Refusal } from '../../refusal';
import type { Chunk, WriteOptions } from './writer';
import { ZipStream } from './zip-stream';

/** A path that unpacks inside its folder on every system. */
function safePath(name: string): string {
  const parts = name.split(/[/\\]/).filter((part) => !/^\.*$/.test(part));
  return parts.map((part) => part.replace(/[\p{Cc}:*?"<>|]/gu, '_')).join('/') || 'attachment';
}

export async function* writeAttachments(
  _: Dataset,
  { attachments, onProgress }: WriteOptions,
): AsyncGenerator<Chunk> {
  if (!attachments?.count) throw new Refusal('These cases have no attachments.');
  const zip = new ZipStream();
  const taken = new Set<string>();
  for await (const file of attachments.files) {
    const path = safePath(file.name);
    let name = path;
    for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = path.replace(/(\.\w+)?$/, `-${copy}$1`);
    taken.add(name.toLowerCase());
    yield* zip.add({ name, chunks: [file.bytes], compress: false });
    onProgress?.(taken.size / attachments.count);
  }
  yield* zip.end();
}
