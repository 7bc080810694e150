import { browser } from 'wxt/browser';
import { executeAndReport } from '@/lib/core/dispatch/dispatch.background';
import { service } from '@/lib/core/messaging/message.background';
import { activeTab } from '@/lib/core/messaging/tabs.background';
import { createTaskQueue } from '@/lib/core/messaging/timing';

/**
 * Runs the browser-level keyboard shortcuts, which also work on pages without the frame script. Each shortcut's name in
 * the manifest is the Ex command to run.
 */
export const shortcuts = service(() => {
  const enqueue = createTaskQueue();
  browser.commands.onCommand.addListener((ex) => {
    void enqueue(async () => executeAndReport({ ex }, { tab: await activeTab(), frameId: 0, category: 'command' }));
  });
});
