const DOUBLE_TAP_MS = 400;

/**
 * A page turns faster than a finger lifts, so the second half of a double tap would land on the next screen.
 * This attachment swallows it. `serial` names the screen on show.
 */
export function ignoreDoubleTaps(serial: () => unknown) {
  return (element: HTMLElement) => {
    let first: { ms: number; serial: unknown } | undefined;
    const onclick = (event: MouseEvent) => {
      // A mouse counts its own clicks, a finger on iOS does not, and a key or a script has no count at all.
      const repeats = event.detail > 1 || (event.detail === 1 && matchMedia('(pointer: coarse)').matches);
      if (first && repeats && first.serial !== serial() && event.timeStamp - first.ms < DOUBLE_TAP_MS) {
        event.preventDefault();
        event.stopPropagation();
      } else first = { ms: event.timeStamp, serial: serial() };
    };
    element.addEventListener('click', onclick, { capture: true });
    return () => element.removeEventListener('click', onclick, { capture: true });
  };
}
