import { CONTENTS_FILE, type StudySource } from '../../../core/study/source';

export function mediaOf(files: StudySource['files']): Map<string, Blob> {
  const media = Object.entries(files).filter(([name]) => name !== CONTENTS_FILE);
  return new Map(media.map(([name, bytes]) => [name, new Blob([bytes as Uint8Array<ArrayBuffer>])]));
}
