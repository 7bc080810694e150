export function sleep(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** The result of `work`, or undefined if `work` takes longer than `milliseconds`. */
export function resultWithin<T>(milliseconds: number, work: Promise<T>): Promise<T | undefined> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, milliseconds);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** The answer to a call, or undefined if the call fails or takes longer than `milliseconds`. */
export function answerWithin<T>(milliseconds: number, call: Promise<T>): Promise<T | undefined> {
  return resultWithin(milliseconds, call).catch(() => undefined);
}

const ASK_AGAIN_MS = 25;

/**
 * Like `resultWithin()`, but repeats the call until any of the calls has ended. Firefox never ends a call to a page that
 * unloads before it answers. A repeated call reaches the next page. The call must be harmless to repeat.
 */
export function askRepeatedly<T>(
  milliseconds: number,
  ask: () => Promise<T>,
  intervalMs = ASK_AGAIN_MS,
): Promise<T | undefined> {
  let timer: ReturnType<typeof setInterval> | undefined;
  const firstAnswer = new Promise<T>((resolve, reject) => {
    const askOnce = (): void => void ask().then(resolve, reject);
    timer = setInterval(askOnce, intervalMs);
    askOnce();
  });
  return resultWithin(milliseconds, firstAnswer).finally(() => clearInterval(timer));
}

/** Returns a function that runs the tasks given to it one after another. */
export function createTaskQueue(): <T>(task: () => T | Promise<T>) => Promise<T> {
  let last: Promise<unknown> = Promise.resolve();
  return (task) => {
    const result = last.then(task);
    last = result.catch(() => undefined);
    return result;
  };
}
