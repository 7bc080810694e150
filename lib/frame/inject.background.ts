import { browser } from 'wxt/browser';
import { service } from '@/lib/messaging/message.background';
import { queryTabs } from '@/lib/messaging/tabs.background';
import { isStartUp } from '@/lib/storage/start-up.background';

async function injectEverywhere(): Promise<void> {
  const tabs = await queryTabs({ discarded: false });
  // Fails on pages where no extension may run.
  await Promise.allSettled(
    tabs.map(({ id }) =>
      browser.scripting.executeScript({
        target: { tabId: id, allFrames: true },
        files: ['/frame.js'],
        injectImmediately: true,
      }),
    ),
  );
}

/** Chromium leaves tabs that were open before an install or an update without the script. Firefox does not. */
export const openTabs = service(() => {
  if (!import.meta.env.FIREFOX) void isStartUp().then((first) => (first ? injectEverywhere() : undefined));
});
