import * as z from 'zod/mini';
import { store } from './store.background';

const started = store({ key: 'started', area: 'session', schema: z.boolean(), initial: false });

let first: Promise<boolean> | undefined;

/**
 * Whether this run of the worker is the first since the browser started, or since Vimana was installed, updated or
 * switched on. The browser has no event for the last of these.
 */
export function isStartUp(): Promise<boolean> {
  return (first ??= started.read().then(async (before) => {
    await started.write(true);
    return !before;
  }));
}
