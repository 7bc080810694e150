import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import { safeName } from '@/lib/downloads/file-name';
import { saveUrl } from '@/lib/downloads/save.background';
import { requirePermission } from '@/lib/ex/permission.background';
import { clip } from '@/lib/ex/reader';
import { fail, messageOf } from '@/lib/i18n/errors';
import { message } from '@/lib/messaging/message.background';
import type { Tab } from '@/lib/messaging/tabs.background';
import { openSplit } from '@/lib/splits/splits.background';
import { openTab } from '@/lib/tabs/open.background';

const where = z.enum(['here', 'tab', 'background', 'window', 'private', 'split', 'vsplit']);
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
    if (place === 'split' || place === 'vsplit')
      return openSplit(tab, place === 'split' ? 'height' : 'width', async () => [
        await openTab(url, tab, { active: false }),
      ]);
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
    await requirePermission('downloads', tab);
    return saveUrl(url, { filename: safeName(name ?? '') || undefined }, tab);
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
