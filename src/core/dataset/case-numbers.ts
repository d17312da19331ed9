/**
 * Gives each row a number of its own. Of those that share one, the first by `rankOf` keeps it and the others
 * go above the highest, so the result depends on the set of cases and not on the order in which they came.
 */
export function numberRows(rows: Int32Array, given: Float64Array, rankOf: (row: number) => string) {
  const numberOf = (row: number) => given[row] ?? 0;
  const isAscending = rows.every((row, at) => at === 0 || numberOf(rows[at - 1] ?? 0) < numberOf(row));
  if (isAscending) return { rows, numbers: given };

  const byRank = (a: number, b: number) => (rankOf(a) < rankOf(b) ? -1 : Number(rankOf(a) > rankOf(b)));
  const sorted = Array.from(rows).sort((a, b) => numberOf(a) - numberOf(b) || byRank(a, b));
  const repeats = (row: number, at: number) => at > 0 && numberOf(sorted[at - 1] ?? 0) === numberOf(row);
  const moved = sorted.filter(repeats);
  const highest = numberOf(sorted.at(-1) ?? 0);
  const numbers = given.slice();
  moved.forEach((row, at) => (numbers[row] = highest + at + 1));
  return { rows: Int32Array.from([...sorted.filter((row, at) => !repeats(row, at)), ...moved]), numbers };
}
