import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import { report } from '@/lib/core/dispatch/log.background';
import { messageOf } from '@/lib/core/i18n/errors';
import { service } from '@/lib/core/messaging/message.background';
import { activeTab } from '@/lib/core/messaging/tabs.background';
import { createTaskQueue } from '@/lib/core/messaging/timing';
import { configFor, onConfigChange } from '@/lib/core/rc/state.background';
import { isStartUp } from '@/lib/core/storage/start-up.background';
import { store } from '@/lib/core/storage/store.background';
import { fullscreen } from './options.commands';

/** The ids of the windows that were maximised before they went fullscreen. */
const previouslyMaximized = store({
  key: 'fullscreen.maximized',
  area: 'session',
  schema: z.array(z.int()),
  initial: [],
});
/**
 * The value of 'fullscreen' that was last applied. Without this, changing any other option would undo what the user did
 * with F11.
 */
const appliedOptionValue = store({ key: 'fullscreen.followed', area: 'session', schema: z.boolean(), initial: false });

/** Turns fullscreen on or off, or toggles it if `wanted` is undefined. */
export async function setFullscreen(windowId: number, wanted?: boolean): Promise<void> {
  const { state } = await browser.windows.get(windowId);
  if (wanted === (state === 'fullscreen')) return;
  const stateToRestore = (await previouslyMaximized.read()).includes(windowId) ? 'maximized' : 'normal';
  await previouslyMaximized.update((ids) =>
    ids.filter((id) => id !== windowId).concat(state === 'maximized' ? windowId : []),
  );
  await browser.windows.update(windowId, { state: state === 'fullscreen' ? stateToRestore : 'fullscreen' });
}

async function applyFullscreenOption(): Promise<void> {
  const tab = await activeTab().catch(() => undefined);
  const wanted = (await configFor(tab)).option(fullscreen);
  if (!tab || wanted === (await appliedOptionValue.read())) return;
  await appliedOptionValue.write(wanted);
  await setFullscreen(tab.windowId, wanted);
}

export const fullscreenOption = service(() => {
  const enqueue = createTaskQueue();
  const queueApplyOption = (): Promise<void> =>
    enqueue(applyFullscreenOption).catch((error: unknown) =>
      report({ level: 'error', text: messageOf(error) }, 'config'),
    );
  onConfigChange(queueApplyOption);
  void isStartUp().then(async (isFirstStart) =>
    isFirstStart && (await configFor()).option(fullscreen) ? queueApplyOption() : undefined,
  );
});
