import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import { openSplit } from '@/lib/browser/splits/splits.background';
import { openTab } from '@/lib/browser/tabs/open.background';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { message } from '@/lib/core/messaging/message.background';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { shortenForMessage } from '@/lib/core/text/shorten';

const linkTargetSchema = z.enum(['here', 'tab', 'background', 'window', 'private', 'split', 'vsplit']);
export type LinkDestination = z.output<typeof linkTargetSchema>;

/**
 * Fails if the tab's page may not link to the URL's scheme. The extension may open more than a page may, such as the
 * browser's settings, and a page's links must not gain that privilege.
 */
export function requireLinkAllowed(url: string, tab: Tab): void {
  const scheme = URL.parse(url)?.protocol ?? '';
  const isAlwaysAllowed = /^(https?|data|blob|mailto|tel|sms|magnet|ftp):$/.test(scheme);
  if (!isAlwaysAllowed && (scheme === 'javascript:' || scheme !== URL.parse(tab.url ?? '')?.protocol))
    fail('hints.forbidden', { url: shortenForMessage(url) });
}

/** Frames ask the worker to open links because the popup blocker does not apply to the tabs API. */
export const openLink = message({
  name: 'link.open',
  from: 'frames',
  input: z.object({ url: z.string(), where: linkTargetSchema }),
  async handle({ url, where: place }, { tab }): Promise<void> {
    requireLinkAllowed(url, tab);
    if (place === 'split' || place === 'vsplit')
      return openSplit(tab, place === 'split' ? 'height' : 'width', async () => [
        await openTab(url, tab, { active: false }),
      ]);
    if (place === 'tab' || place === 'background') return void (await openTab(url, tab, { active: place === 'tab' }));
    const incognito = place === 'private' || tab.incognito;
    const opening =
      place === 'here' ? browser.tabs.update(tab.id, { url }) : browser.windows.create({ url, incognito });
    await opening.catch((error: unknown) =>
      fail('tabs.cannotOpen', { url: shortenForMessage(url), cause: messageOf(error) }),
    );
  },
});
