import { resultWithin } from '@/lib/core/messaging/timing';

/** How long sliced work runs before it yields to the page. */
const SLICE_MS = 7;

let painting: Promise<unknown> | undefined;

/** Resolves once the next frame has been handed over to be drawn. */
export const afterPaint = (): Promise<void> =>
  new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/** Pauses all sliced work until the latest changes are painted. With few cores, the work would delay painting. */
export function pauseUntilPainted(): void {
  painting = resultWithin(60, afterPaint().then(afterPaint));
}

/** Resolves in a new task. Uses a message because, unlike a timer, a message is neither delayed nor throttled. */
export function nextTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(0);
  return new Promise((resolve) => (port1.onmessage = resolve)).finally(() => port1.close());
}

/** Passes an iterator's values to `take` for some milliseconds. Returns whether the iterator finished. */
export function iterateForMs<T>(milliseconds: number, work: Iterator<T, void>, take?: (value: T) => void): boolean {
  const end = performance.now() + milliseconds;
  do {
    const next = work.next();
    if (next.done) return true;
    take?.(next.value);
  } while (performance.now() < end);
  return false;
}

/** Passes all of an iterator's values to `take`, in short tasks. `check` runs between tasks, and may throw to stop. */
export async function iterateInSlices<T>(
  work: Iterator<T, void>,
  take?: (value: T) => void,
  check?: () => void,
): Promise<void> {
  while (!iterateForMs(SLICE_MS, work, take)) {
    await nextTask();
    await painting;
    check?.();
  }
}
