import { loadUrl, openTab } from '@/lib/browser/tabs/open.background';
import { report } from '@/lib/core/dispatch/log.background';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { shortenForMessage } from '@/lib/core/text/shorten';
import { openAndWatch } from './arrival.background';
import { filterQueue, pagesInOrder, type Queue, type QueuedPage, requireQueueable, withPagesAt } from './entries';
import { readingQueue, removeEntries } from './stores.background';

/**
 * The ids of the entries whose pages are loading. They stay in the store until their page shows, so that a crash in
 * between loses nothing.
 */
const openingIds = new Set<string>();

/** The queue without the pages that are being opened. */
export async function readWaiting(tab: Tab): Promise<Queue> {
  return filterQueue(await readingQueue.for(tab).read(), (_, id) => !openingIds.has(id));
}

/** A page that cannot open would otherwise be in the way of all the others. */
async function moveToBack(page: QueuedPage, tab: Tab): Promise<void> {
  const isQueued = (queue: Queue): boolean => Object.values(queue).some(({ url }) => url === page.url);
  await readingQueue.for(tab).update((all) => (isQueued(all) ? withPagesAt('back', all, [page], Date.now()) : all));
}

async function open(url: string, tab: Tab, where: 'here' | 'tab' | 'background'): Promise<Tab> {
  // The entry may come from a backup or another device.
  requireQueueable(url);
  if (where !== 'here') return openTab(url, tab, { active: where === 'tab' });
  await loadUrl(url, tab);
  return tab;
}

/** Starts to open the page with this URL, or else the first. The page leaves the queue once it shows. */
export async function popPage(url: string | undefined, tab: Tab, where: Parameters<typeof open>[2]): Promise<void> {
  const waiting = await readWaiting(tab);
  const page =
    pagesInOrder(waiting).find((each) => url === undefined || each.url === url) ??
    fail(url === undefined ? 'queue.empty' : 'queue.noMatch', { text: shortenForMessage(url ?? '') });
  const entries = filterQueue(waiting, (entry) => entry.url === page.url);
  for (const id of Object.keys(entries)) openingIds.add(id);

  async function settle(hasOpened: boolean): Promise<void> {
    try {
      await (hasOpened ? removeEntries(entries, tab) : moveToBack(page, tab));
    } finally {
      for (const id of Object.keys(entries)) openingIds.delete(id);
    }
  }

  const { arrival } = await openAndWatch(page.url, () => open(page.url, tab, where)).catch(async (error: unknown) => {
    await settle(false);
    return fail('queue.refused', { cause: messageOf(error) });
  });
  const sender = { tab, frameId: 0 };
  const warning = { level: 'warning', text: t('queue.notOpened', { url: shortenForMessage(page.url) }) } as const;
  void arrival
    .catch(() => false)
    .then(async (hasOpened) => {
      await settle(hasOpened);
      if (!hasOpened) await report(warning, 'command', sender);
    })
    .catch((error: unknown) => report({ level: 'error', text: messageOf(error) }, 'storage', sender));
}
