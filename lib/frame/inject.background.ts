import { browser } from 'wxt/browser';
import { service } from '@/lib/messaging/message.background';
import { queryTabs } from '@/lib/messaging/tabs.background';
import { isStartUp } from '@/lib/storage/start-up.background';

/** Chromium leaves tabs that were open before an install or an update without the frame script. Firefox does not. */
const FILES = (import.meta.env.FIREFOX ? ['/sweep.js'] : ['/frame.js', '/sweep.js']) as '/frame.js'[];

async function injectEverywhere(): Promise<void> {
  const tabs = await queryTabs({ discarded: false });
  // Fails on pages where no extension may run.
  await Promise.allSettled(
    tabs.map(({ id }) =>
      browser.scripting.executeScript({
        target: { tabId: id, allFrames: true },
        files: FILES,
        injectImmediately: true,
      }),
    ),
  );
}

export const openTabs = service(() => {
  void isStartUp().then((first) => (first ? injectEverywhere() : undefined));
});
