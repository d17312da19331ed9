import { variablesFromFile, withIndex, withVariables } from '../../core/analysis/codebook-edits';
import type { Amendments, IndexDefinition } from '../../core/analysis/saved';
import type { Source } from '../../core/dataset/source';
import { writeCodebook } from '../../core/formats/export/listings';
import { joinChunks } from '../../core/formats/export/writer';
import { readCodebook } from '../../core/formats/table/codebook';
import { Refusal } from '../../core/refusal';
import type { Variable } from '../../core/study/variable';
import { changeAmendments, loadAmendments } from '../../storage/reports';
import { loadDataset, loadVariables } from '../data/load-dataset';

/** A variable with more values is no list of codes, but its ends may hold codes such as 999. */
const MAX_CODES = 20;
const CODES_AT_EACH_END = 2;

export interface EditedCodebook extends Amendments {
  original: readonly Variable[];
  variables: Variable[];
}

export async function codebookOf(source: Source): Promise<EditedCodebook> {
  const [described, { edits, indices }] = await Promise.all([
    loadVariables(source),
    loadAmendments(source.id),
  ]);
  return { ...described, edits, indices };
}

export async function occurringCodes(source: Source, name: string): Promise<number[]> {
  const { values } = (await loadDataset(source, {}, [name])).column(name);
  const codes = [...new Set<unknown>(values)]
    .filter((value): value is number => Number.isInteger(value))
    .sort((a, b) => a - b);
  return codes.length <= MAX_CODES
    ? codes
    : [...codes.slice(0, CODES_AT_EACH_END), ...codes.slice(-CODES_AT_EACH_END)];
}

export async function saveVariable(source: Source, variable: Variable): Promise<void> {
  const { original } = await loadVariables(source);
  await changeAmendments(source.id, (current) => withVariables(current, original, [variable]));
}

export async function saveIndex(source: Source, index: IndexDefinition): Promise<void> {
  const { original } = await loadVariables(source);
  await changeAmendments(source.id, (current) => withIndex(current, original, index));
}

export function deleteIndex({ id }: Source, name: string): Promise<void> {
  return changeAmendments(id, ({ edits, indices }) => ({
    edits,
    indices: indices.filter((index) => index.name !== name),
  }));
}

/** Several files are read as one, as SoSci's two listings must be. Gives the number of variables found in them. */
export async function applyFiles(
  source: Source,
  files: File[],
): Promise<{ applied: number; unknown: number }> {
  const parts = await Promise.all(
    files.map(async (file) => readCodebook(new Uint8Array(await file.arrayBuffer()))),
  );
  const codebook = parts.flat();
  const { original } = await loadVariables(source);
  let applied = 0;
  await changeAmendments(source.id, (current) => {
    const wanted = variablesFromFile(current, original, codebook);
    applied = wanted.length;
    if (applied > 0) return withVariables(current, original, wanted);
    const example = codebook[0] ? `, such as ${codebook[0].name},` : '';
    throw new Refusal(`None of this codebook's variables${example} is in these data. Nothing was changed.`);
  });
  return { applied, unknown: new Set(codebook.map(({ name }) => name.toLowerCase())).size - applied };
}

export async function codebookFile(source: Source): Promise<Uint8Array<ArrayBuffer>> {
  return joinChunks([...writeCodebook(await loadVariables(source))]);
}
