import * as z from 'zod/mini';
import { openSplit } from '@/lib/browser/splits/splits.background';
import { loadUrl, openTab, openWindow } from '@/lib/browser/tabs/open.background';
import { followBrowserFocus } from '@/lib/core/dispatch/focus-move.background';
import { keySaverFor } from '@/lib/core/dispatch/nested-keys.background';
import { fail } from '@/lib/core/i18n/errors';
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

async function openInFront(url: string, where: Exclude<LinkDestination, 'background'>, tab: Tab): Promise<unknown> {
  if (where === 'here') return loadUrl(url, tab);
  if (where === 'tab') return openTab(url, tab, { active: true });
  const openBehind = async (): Promise<Tab[]> => [await openTab(url, tab, { active: false })];
  return followBrowserFocus<unknown>(tab, () =>
    where === 'split' || where === 'vsplit'
      ? openSplit(tab, where === 'split' ? 'height' : 'width', openBehind)
      : openWindow(url, where === 'private' || tab.incognito),
  );
}

/** Frames ask the worker to open links because the popup blocker does not apply to the tabs API. */
export const openLink = message({
  name: 'link.open',
  from: 'frames',
  input: z.object({ url: z.string(), where: linkTargetSchema }),
  async handle({ url, where }, sender): Promise<void> {
    const { tab } = sender;
    requireLinkAllowed(url, tab);
    if (where === 'background') return void (await openTab(url, tab, { active: false }));
    const releaseKeys = await keySaverFor(sender)();
    await openInFront(url, where, tab).finally(() => releaseKeys('succeeded'));
  },
});
