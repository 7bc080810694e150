import { browser } from 'wxt/browser';
import { executeAndReport } from '@/lib/core/dispatch/dispatch.background';
import { service } from '@/lib/core/messaging/message.background';
import { activeTab } from '@/lib/core/messaging/tabs.background';
import { inTurn } from '@/lib/core/messaging/timing';

/** The manifest names each of the browser's shortcuts after its command. They work where no script of ours runs. */
export const shortcuts = service(() => {
  const turn = inTurn();
  browser.commands.onCommand.addListener((ex) => {
    void turn(async () => executeAndReport({ ex }, { tab: await activeTab(), frameId: 0, category: 'command' }));
  });
});
