import { setTimeout as sleep } from 'node:timers/promises';

/** Rejects if `promise` has not settled in time. */
export function within(milliseconds, what, promise) {
  let timer;
  const late = new Promise((_, reject) => {
    timer = setTimeout(() => reject(new Error(`Gave up on ${what} after ${milliseconds} ms`)), milliseconds);
  });
  return Promise.race([promise, late]).finally(() => clearTimeout(timer));
}

/** The first truthy result of `probe`. An error counts as "not yet". */
export async function until(what, probe, milliseconds = 15_000) {
  const deadline = Date.now() + milliseconds;
  let cause;
  while (Date.now() < deadline) {
    try {
      const result = await probe();
      if (result) return result;
    } catch (error) {
      cause = error;
    }
    await sleep(10);
  }
  throw new Error(`Gave up waiting for ${what}`, { cause });
}
