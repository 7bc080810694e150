import { setTimeout as sleep } from 'node:timers/promises';

/** A worker stops after half a minute with nothing to do, so the browser is at rest by then. */
const REST = 2000;

/** Leaves the browser at rest, with a worker that nothing has woken meanwhile. */
export async function restStopped(app) {
  do {
    await app.stopWorker();
    await sleep(REST);
  } while (await app.workerRunning());
}
