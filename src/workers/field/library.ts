import { writeStudyZip } from '../../core/study/source';
import { loadSource, loadVersion, versionRows } from '../../storage/versions';

export async function startChoices(id: string) {
  const { languages, questionnaires } = (await loadVersion(id)).study;
  return { languages, questionnaires: questionnaires.map(({ id, title }) => ({ id, title })) };
}

/** The newest first. */
export async function listVersions(study: string) {
  return (await versionRows(study))
    .map(({ hash, order, label, addedMs }) => ({ hash, order, label, addedMs }))
    .reverse();
}

/** A version as its author wrote it: the text alone, or a zip if it has media. */
export async function studyFile(study: string, hash: string): Promise<File> {
  const source = await loadSource(study, hash);
  const name = `${study}-${hash.slice(0, 8)}`;
  if (Object.keys(source.files).length > 0)
    return new File([writeStudyZip(source) as Uint8Array<ArrayBuffer>], `${name}.zip`, {
      type: 'application/zip',
    });
  const isJson = source.text.trimStart().startsWith('{');
  return new File([source.text], `${name}.${isJson ? 'json' : 'yaml'}`, {
    type: isJson ? 'application/json' : 'application/yaml',
  });
}
