import { closest } from 'fastest-levenshtein';

/** A sentence that names the known word nearest to a mistyped one, or nothing if none is known. */
export function didYouMean(word: string, known: readonly string[]): string {
  return known.length === 0 ? '' : ` Did you mean "${closest(word.slice(0, 100), known)}"?`;
}
