import { browser } from 'wxt/browser';
import type { Context } from '@/lib/core/ex/command';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { queryTabs, type Tab } from '@/lib/core/messaging/tabs.background';
import { openTab } from './open.background';
import { closablepinnedtabs, quitonlasttabclose, tabclosefocus } from './options.commands';
import { byRecency } from './recent.background';
import { idsOf, showTab, stripOf, without } from './strip.background';

type Side = Exclude<(typeof tabclosefocus)['default'], 'browser'>;

/** If the tab in front is among those going, puts one that stays in front. Returns false if none stays. */
export async function stepAside(going: Tab[], side: Side): Promise<boolean> {
  const front = going.find(({ active }) => active);
  if (!front) return true;
  const staying = without((await stripOf(front)).tabs, going);
  const right = staying.find(({ index }) => index > front.index);
  const left = staying.findLast(({ index }) => index < front.index);
  const next =
    side === 'previous' ? (await byRecency(staying))[0] : { right: right ?? left, left: left ?? right }[side];
  if (next) await showTab(next, front);
  return !!next;
}

/** Closes tabs of one window, but for pinned ones that are guarded. Unless `quit`, the browser keeps a tab. */
export async function closeTabs(
  tabs: Tab[],
  { tab, bang, option }: Context<unknown>,
  quit = option(quitonlasttabclose),
): Promise<string | undefined> {
  const going = tabs.filter(({ pinned }) => !pinned || bang || option(closablepinnedtabs));
  const kept = tabs.length - going.length;
  if (going.length === 0) return kept > 0 ? fail('tabs.guarded') : t('tabs.noneToClose');
  const side = option(tabclosefocus);
  // Left to itself, the browser would show, and so load, one closing tab after another.
  if (side !== 'browser' || going.length > 1) await stepAside(going, side === 'browser' ? 'right' : side);
  if (!quit && going.some(({ active }) => active)) {
    if (without(await queryTabs({ windowType: 'normal' }), going).length === 0) await openTab(undefined, tab);
  }
  await browser.tabs.remove(idsOf(going));
  return kept > 0 ? t('tabs.pinnedKept', { count: kept }) : undefined;
}
