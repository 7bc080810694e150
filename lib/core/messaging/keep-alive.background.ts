import { browser } from 'wxt/browser';

/** Browsers stop the worker 30 seconds after its last event or API call. */
const CALL_INTERVAL_MS = 20_000;

/** Keeps the worker running until `work` has ended, for work whose state is only in the worker's memory. */
export function keepWorkerAlive<T>(work: Promise<T>): Promise<T> {
  const timer = setInterval(() => void browser.runtime.getPlatformInfo(), CALL_INTERVAL_MS);
  return work.finally(() => clearInterval(timer));
}
