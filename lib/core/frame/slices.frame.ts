import { within } from '@/lib/core/messaging/timing';

/** Work goes on for this many milliseconds before the page gets its turn. */
const SLICE = 7;

let painting: Promise<unknown> | undefined;

/** Resolves once the next frame has been handed over to be drawn. */
export const afterPaint = (): Promise<void> =>
  new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/** Holds all sliced work until what was just shown is on screen. With few cores it would slow the drawing. */
export function letPaint(): void {
  painting = within(60, afterPaint().then(afterPaint));
}

/** Unlike a timer, a message is neither delayed nor throttled. */
export function breathe(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(0);
  return new Promise((resolve) => (port1.onmessage = resolve)).finally(() => port1.close());
}

/** Takes values for some milliseconds. Returns whether that was all of them. */
export function takeFor<T>(milliseconds: number, work: Iterator<T, void>, take?: (value: T) => void): boolean {
  const end = performance.now() + milliseconds;
  do {
    const next = work.next();
    if (next.done) return true;
    take?.(next.value);
  } while (performance.now() < end);
  return false;
}

/** Takes all values, in short tasks. `check` runs between them, and throws to give up. */
export async function inSlices<T>(
  work: Iterator<T, void>,
  take?: (value: T) => void,
  check?: () => void,
): Promise<void> {
  while (!takeFor(SLICE, work, take)) {
    await breathe();
    await painting;
    check?.();
  }
}
