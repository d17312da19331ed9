// Which page follows which. These functions change the flow that they are given.
import { END } from '../study/page-names';
import type { Status } from './case';

export interface Loop {
  first: number;
  last: number;
  /** From 0. */
  round: number;
  /** Null for an endless loop. */
  rounds: number | null;
  /** Tells this run of the loop from an earlier one. */
  key: string;
}

/** The part of an interview that Back restores. */
export interface Flow {
  /** How many screens lie behind. */
  place: number;
  /** How often each page has been reached going forward. */
  passes: Record<number, number>;
  /** From `setNextPage()`. */
  next?: number | 'next';
  /** From `setPageOrder()`. `at` is the index of the current page, and -1 until the order starts. */
  order?: { pages: number[]; at: number };
  loop?: Loop;
  /** From `setStatus()`. */
  status?: Status;
}

/** A page, and the flow as it was before the page ran. */
export interface Visit {
  page: number;
  flow: Flow;
}

export function copyFlow({ passes, order, loop, ...flow }: Flow): Flow {
  return {
    ...flow,
    passes: { ...passes },
    ...(order && { order: { ...order } }),
    ...(loop && { loop: { ...loop } }),
  };
}

const behind = (sequence: number[], page: number) => sequence[sequence.indexOf(page) + 1] ?? END;

export function isInLoop({ loop }: Flow, sequence: number[], page: number): boolean {
  const position = sequence.indexOf(page);
  return !!loop && position >= sequence.indexOf(loop.first) && position <= sequence.indexOf(loop.last);
}

/** The page that follows `page`. */
export function advance(flow: Flow, sequence: number[], page: number): number {
  const { next, loop, order } = flow;
  if (next !== undefined) {
    delete flow.next;
    delete flow.loop;
    delete flow.order;
    return next === 'next' ? behind(sequence, page) : next;
  }
  if (loop?.last === page) {
    loop.round += 1;
    if (loop.rounds === null || loop.round < loop.rounds) return loop.first;
    delete flow.loop;
  }
  if (order) {
    order.at += 1;
    const listed = order.pages[order.at];
    if (listed !== undefined) return listed;
    delete flow.order;
  }
  return behind(sequence, page);
}

/** A jump into the page order or the loop carries on there; any other drops it. */
export function jump(flow: Flow, sequence: number[], page: number): number {
  const { order } = flow;
  delete flow.next;
  if (order) {
    const ahead = order.pages.indexOf(page, order.at + 1);
    order.at = ahead >= 0 ? ahead : order.pages.lastIndexOf(page);
    if (order.at < 0) delete flow.order;
  }
  if (!isInLoop(flow, sequence, page)) delete flow.loop;
  return page;
}

/** The share of the way that lies behind, if no further page is skipped. */
export function progressOf({ place, next, order, loop }: Flow, sequence: number[], page: number): number {
  const after = (number: number) => (number === END ? 0 : sequence.length - 1 - sequence.indexOf(number));
  let ahead = after(page);
  if (typeof next === 'number') ahead = next === END ? 0 : after(next) + 1;
  else if (order)
    ahead =
      order.pages.slice(order.at + 1).filter((number) => number !== END).length +
      after(order.pages.at(-1) ?? page);
  else if (loop?.rounds) ahead += (loop.rounds - 1 - loop.round) * (after(loop.first) - after(loop.last) + 1);
  return place / (place + 1 + ahead);
}
