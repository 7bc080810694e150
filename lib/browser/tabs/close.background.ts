import { browser } from 'wxt/browser';
import type { RunContext } from '@/lib/core/ex/command';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { queryTabs, type Tab } from '@/lib/core/messaging/tabs.background';
import { openTab } from './open.background';
import { closablepinnedtabs, quitonlasttabclose, tabclosefocus } from './options.commands';
import { sortTabsByRecency } from './recent.background';
import { excludeTabs, readTabStrip, showTab, tabIdsOf } from './strip.background';

type FocusAfterClose = Exclude<(typeof tabclosefocus)['default'], 'browser'>;

/** If the active tab is one of `going`, activates another tab of its window. Returns false if there is no other. */
export async function switchAwayFrom(going: Tab[], preference: FocusAfterClose): Promise<boolean> {
  const front = going.find(({ active }) => active);
  if (!front) return true;
  const staying = excludeTabs((await readTabStrip(front)).tabs, going);
  const right = staying.find(({ index }) => index > front.index);
  const left = staying.findLast(({ index }) => index < front.index);
  const next =
    preference === 'previous'
      ? (await sortTabsByRecency(staying))[0]
      : { right: right ?? left, left: left ?? right }[preference];
  if (next) await showTab(next, front);
  return !!next;
}

/**
 * Closes tabs of one window. Pinned tabs stay open, except with `!` or 'closablepinnedtabs'. Unless `quit` is true,
 * closing the browser's last tab opens a new tab.
 */
export async function closeTabs(
  tabs: Tab[],
  { tab, bang, option }: RunContext<unknown>,
  quit = option(quitonlasttabclose),
): Promise<string | undefined> {
  const going = tabs.filter(({ pinned }) => !pinned || bang || option(closablepinnedtabs));
  const kept = tabs.length - going.length;
  if (going.length === 0) return kept > 0 ? fail('tabs.guarded') : t('tabs.noneToClose');
  const preference = option(tabclosefocus);
  // Without this, the closing tabs get loaded: the browser activates one after another as they close.
  if (preference !== 'browser' || going.length > 1)
    await switchAwayFrom(going, preference === 'browser' ? 'right' : preference);
  if (!quit && going.some(({ active }) => active)) {
    if (excludeTabs(await queryTabs({ windowType: 'normal' }), going).length === 0) await openTab(undefined, tab);
  }
  await browser.tabs.remove(tabIdsOf(going));
  return kept > 0 ? t('tabs.pinnedKept', { count: kept }) : undefined;
}
