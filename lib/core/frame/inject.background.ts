import { browser } from 'wxt/browser';
import { service } from '@/lib/core/messaging/message.background';
import { queryTabs } from '@/lib/core/messaging/tabs.background';
import { isStartUp } from '@/lib/core/storage/start-up.background';

/** Chromium leaves tabs that were open before an install or an update without the frame script. Firefox does not. */
const FILES = (
  import.meta.env.FIREFOX ? ['/remove-stale-ui.js'] : ['/frame.js', '/remove-stale-ui.js']
) as '/frame.js'[];

/** Errors are ignored: injection fails on pages where no extension may run. */
const inject = (tabId: number): Promise<unknown> =>
  browser.scripting
    .executeScript({ target: { tabId, allFrames: true }, files: FILES, injectImmediately: true })
    .catch(() => undefined);

let injections: Promise<Map<number, Promise<unknown>>> | undefined;

function injectAtStartUp(): NonNullable<typeof injections> {
  return (injections ??= isStartUp().then(async (isFirstRun) => {
    const tabs = isFirstRun ? await queryTabs({ discarded: false }) : [];
    return new Map(tabs.map(({ id }) => [id, inject(id)]));
  }));
}

/** Resolves once the frame script has been injected into a tab that was open at start-up. */
export async function frameScriptIn(tabId: number): Promise<void> {
  await (await injectAtStartUp()).get(tabId);
}

export const injectIntoOpenTabs = service(() => void injectAtStartUp());
