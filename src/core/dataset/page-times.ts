/** Times are mostly small whole numbers, which are counted instead of sorted. */
const COUNTED_SECONDS = 4096;

/**
 * The quantile function of the times in these rows, or undefined if there is none. As in SoSci's downloads,
 * a quantile between two times is their plain mean, whichever it is nearer to.
 */
export function quantilesOf(
  seconds: Float64Array,
  rows: Int32Array,
): ((share: number) => number) | undefined {
  const counts = new Int32Array(COUNTED_SECONDS);
  const others: number[] = [];
  let counted = 0;
  let isOrdered = true;
  for (let at = 0; at < rows.length; at++) {
    const time = seconds[rows[at] ?? 0] ?? NaN;
    if ((time & (COUNTED_SECONDS - 1)) === time) {
      counts[time] = (counts[time] ?? 0) + 1;
      counted += 1;
    } else if (!Number.isNaN(time)) {
      others.push(time);
      isOrdered &&= time >= COUNTED_SECONDS;
    }
  }
  const total = counted + others.length;
  if (total === 0) return undefined;
  if (!isOrdered) {
    counts.forEach((count, time) => {
      for (let left = count; left > 0; left--) others.push(time);
    });
    counted = 0;
  }
  const sorted = Float64Array.from(others).sort();

  function timeAt(rank: number): number {
    if (rank >= counted) return sorted[rank - counted] ?? NaN;
    let below = 0;
    return counts.findIndex((count) => (below += count) > rank);
  }
  return (share) => (timeAt(Math.floor((total - 1) * share)) + timeAt(Math.ceil((total - 1) * share))) / 2;
}
