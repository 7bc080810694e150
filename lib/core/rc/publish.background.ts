import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import { type Snapshot, SNAPSHOT_KEY } from '@/lib/core/config/snapshot';
import type { CoreChunk } from '@/lib/core/frame/core.frame';
import { inEveryFrame } from '@/lib/core/messaging/frames.background';
import { message, service } from '@/lib/core/messaging/message.background';
import type { Envelope } from '@/lib/core/messaging/protocol';
import { queryTabs } from '@/lib/core/messaging/tabs.background';
import { createTaskQueue, resultWithin } from '@/lib/core/messaging/timing';
import { isStartUp } from '@/lib/core/storage/start-up.background';
import { withPreset } from './compile';
import { makeLayers } from './make-snapshot';
import { configFor, currentRc, hasUnsaved, onConfigChange } from './state.background';

const enqueue = createTaskQueue();

async function writeSnapshot(): Promise<void> {
  const { compiled } = await currentRc();
  const snapshot: Snapshot = {
    json: JSON.stringify(makeLayers(withPreset(compiled.config))),
    partial: await hasUnsaved(),
  };
  // If the write fails, the old snapshot is removed. Frames then ask the background instead of using stale settings.
  await browser.storage.local.set({ [SNAPSHOT_KEY]: snapshot }).catch(() => browser.storage.local.remove(SNAPSHOT_KEY));
}

/**
 * Writes the snapshot and tells all frames to reload it. Frames do not listen to storage, which would send each of them
 * every value that Vimana writes. Waits only for active tabs, so that the next key uses the new configuration.
 */
async function publish(): Promise<void> {
  await enqueue(writeSnapshot);
  const tabs = await queryTabs({ discarded: false });
  const activeTabReloads = tabs
    .filter(({ active }) => active)
    .map(({ id }) => inEveryFrame<CoreChunk>('core', id).reload());
  const reload: Envelope = { to: 'frame', chunk: 'core', name: 'reload', input: undefined };
  for (const { id, active } of tabs) if (!active) browser.tabs.sendMessage(id, reload).catch(() => undefined);
  await resultWithin(500, Promise.allSettled(activeTabReloads));
}

export const snapshotForTab = message({
  name: 'config.snapshot',
  from: 'frames',
  input: z.null(),
  handle: async (_, { tab }) => JSON.stringify(makeLayers(await configFor(tab))),
});

export const publishOnChange = service(() => {
  onConfigChange(publish);
  void isStartUp().then((first) => (first ? publish() : undefined));
});
