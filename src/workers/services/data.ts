import { liveQuery } from 'dexie';
import { hasVariable } from '../../core/dataset/columns';
import type { Selection } from '../../core/dataset/selection';
import type { Source } from '../../core/dataset/source';
import type { Variable } from '../../core/study/variable';
import { loadThresholds } from '../../storage/columns/thresholds';
import { loadAmendments } from '../../storage/reports';
import { withSelected } from '../data/load-dataset';
import { stampOf, type OnProgress } from '../data/open-source';

export interface SourceOutline {
  /** All cases, of every mode. */
  size: number;
  variables: readonly Variable[];
  questionnaires: string[];
}

export function outline(source: Source, onProgress?: OnProgress): Promise<SourceOutline> {
  return withSelected(
    source,
    {},
    async (all) => {
      const { table, versions } = all.source;
      const ids =
        versions.length === 0 && hasVariable(table, 'QUESTNNR')
          ? [...new Set<unknown>(table.column('QUESTNNR').values)].filter((id) => id || id === 0).map(String)
          : versions.flatMap(({ study }) => study.questionnaires.map(({ id }) => id));
      return { size: table.size, variables: all.variables, questionnaires: [...new Set(ids)] };
    },
    onProgress,
  );
}

export function countCases(source: Source, selection: Selection): Promise<number> {
  return withSelected(source, selection, async (selected) => (await selected.dataset([])).size);
}

const watchers = new Map<string, { unsubscribe(): void }>();

/** Calls back after each change of the source's cases, labels or thresholds, in any tab. */
export function watch(watcher: string, source: Source, onChange: () => void): void {
  const state = () =>
    Promise.all([stampOf(source), loadAmendments(source.id), loadThresholds(source.id)]).catch(String);
  let known: string | undefined;
  const subscription = liveQuery(state).subscribe((now) => {
    const text = JSON.stringify(now);
    if (known !== undefined && known !== text) onChange();
    known = text;
  });
  watchers.set(watcher, subscription);
}

export function unwatch(watcher: string): void {
  watchers.get(watcher)?.unsubscribe();
  watchers.delete(watcher);
}
