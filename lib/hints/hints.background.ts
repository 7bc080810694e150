import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import { requirePermission } from '@/lib/ex/permission.background';
import { clip } from '@/lib/ex/reader';
import { fail, messageOf } from '@/lib/i18n/errors';
import { t } from '@/lib/i18n/text';
import { message } from '@/lib/messaging/message.background';
import type { Tab } from '@/lib/messaging/tabs.background';
import { openTab } from '@/lib/tabs/open.background';

const where = z.enum(['here', 'tab', 'background', 'window', 'private']);
export type Where = z.output<typeof where>;

/** We may open what a page may not, such as the browser's settings. Its links must gain nothing by going through us. */
export function checkReachable(url: string, tab: Tab): void {
  const scheme = URL.parse(url)?.protocol ?? '';
  const open = /^(https?|data|blob|mailto|tel|sms|magnet|ftp):$/.test(scheme);
  if (!open && (scheme === 'javascript:' || scheme !== URL.parse(tab.url ?? '')?.protocol))
    fail('hints.forbidden', { url: clip(url) });
}

/** The tabs API is not subject to the popup blocker. */
export const openLink = message({
  name: 'hints.open',
  from: 'frames',
  input: z.object({ url: z.string(), where }),
  async handle({ url, where: place }, { tab }): Promise<void> {
    checkReachable(url, tab);
    if (place === 'tab' || place === 'background') return void (await openTab(url, tab, { active: place === 'tab' }));
    const incognito = place === 'private' || tab.incognito;
    const opening =
      place === 'here' ? browser.tabs.update(tab.id, { url }) : browser.windows.create({ url, incognito });
    await opening.catch((error: unknown) => fail('tabs.cannotOpen', { url: clip(url), cause: messageOf(error) }));
  },
});

export const download = message({
  name: 'hints.download',
  from: 'frames',
  input: z.object({ url: z.string(), name: z.optional(z.string()) }),
  async handle({ url, name }, { tab }) {
    checkReachable(url, tab);
    // Chromium would fetch it with the normal windows' cookies, and list it among their downloads.
    if (tab.incognito && !import.meta.env.FIREFOX) fail('hints.privateDownload');
    await requirePermission('downloads', tab);
    const filename = name?.replace(/[\\/:*?"<>|\p{C}]/gu, '_').replace(/^[.\s]+|[.\s]+$/g, '') || undefined;
    await browser.downloads
      .download({ url, filename, ...(import.meta.env.FIREFOX && { incognito: tab.incognito }) })
      .catch((error: unknown) => fail('hints.cannotDownload', { url: clip(url), cause: messageOf(error) }));
    return t('hints.downloading', { name: filename ?? clip(url) });
  },
});

export const childFrames = message({
  name: 'hints.childFrames',
  from: 'frames',
  input: z.null(),
  async handle(_, { tab, frameId }) {
    const frames = (await browser.webNavigation.getAllFrames({ tabId: tab.id })) ?? [];
    return frames.flatMap((frame) => (frame.parentFrameId === frameId ? frame.frameId : [])).sort((a, b) => a - b);
  },
});
