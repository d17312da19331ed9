/** A pointer that moves less than this is tapping. */
const SLACK_PIXELS = 6;

/** Drags one row of a list over the others. The rows stay where they are in the document until the drop. */
export class RowDrag {
  from = $state<number>();
  #to = $state(0);
  #distance = $state(0);
  #pitch = 0;
  #endedMs = -Infinity;

  constructor(private readonly ondrop: (from: number, to: number) => void) {}

  /** How far to shift a row, in pixels. */
  shiftOf(index: number): number {
    const { from } = this;
    if (from === undefined) return 0;
    if (index === from) return this.#distance;
    if (index > from && index <= this.#to) return -this.#pitch;
    return index < from && index >= this.#to ? this.#pitch : 0;
  }

  /** Whether a click is only the end of a drag. */
  ends({ timeStamp }: Event): boolean {
    return Math.abs(timeStamp - this.#endedMs) < 50;
  }

  start(press: PointerEvent, row: HTMLElement, index: number): void {
    const rows = [...(row.parentElement?.children ?? [])].map((one) => one.getBoundingClientRect());
    const own = row.getBoundingClientRect();
    const [first = own, second = own, last = own] = [rows[0], rows[1], rows.at(-1)];
    this.#pitch = own.height + second.top - first.bottom;
    const stop = new AbortController();

    const follow = ({ pointerId, pageY }: PointerEvent) => {
      const distance = pageY - press.pageY;
      if (pointerId !== press.pointerId || (this.from === undefined && Math.abs(distance) < SLACK_PIXELS))
        return;
      this.from = index;
      this.#distance = Math.min(Math.max(distance, first.top - own.top), last.bottom - own.bottom);
      const edge = (distance < 0 ? own.top : own.bottom) + this.#distance;
      this.#to = rows.filter(({ top, height }, other) => other !== index && top + height / 2 < edge).length;
    };
    const end = ({ pointerId, type, timeStamp }: PointerEvent) => {
      if (pointerId !== press.pointerId) return;
      stop.abort();
      if (this.from === undefined) return;
      this.from = undefined;
      this.#endedMs = timeStamp;
      if (type === 'pointerup') this.ondrop(index, this.#to);
    };
    addEventListener('pointermove', follow, { signal: stop.signal });
    addEventListener('pointerup', end, { signal: stop.signal });
    addEventListener('pointercancel', end, { signal: stop.signal });
  }
}
