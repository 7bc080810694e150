import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import { service } from '@/lib/core/messaging/message.background';
import { store } from './store.background';

const started = store({ key: 'started', area: 'session', schema: z.boolean(), initial: false });

let isFirstRun: Promise<boolean> | undefined;

/**
 * Whether this run of the worker is the first since the browser started, or since Vimana was installed, updated or
 * switched on. The browser has no event for the last of these.
 */
export function isStartUp(): Promise<boolean> {
  return (isFirstRun ??= started.read().then(async (before) => {
    await started.write(true);
    return !before;
  }));
}

/** Without a listener for `onStartup`, the browser may not start the worker when the browser itself starts. */
export const wakeAtStartUp = service(() => browser.runtime.onStartup.addListener(() => undefined));
