import { browser } from 'wxt/browser';
import type { Context } from '@/lib/core/ex/command';
import { fail } from '@/lib/core/i18n/errors';
import { findTab, queryTabs, type Tab } from '@/lib/core/messaging/tabs.background';
import { counted } from './layout';

/** A slip of the finger must not open a thousand tabs. */
const MOST_NEW_TABS = 30;

/** A tab's window from left to right, and the tab's place in it now. */
export async function stripOf(tab: Tab): Promise<{ tabs: Tab[]; here: number }> {
  const tabs = await queryTabs({ windowId: tab.windowId });
  return { tabs, here: tabs.findIndex(({ id }) => id === tab.id) };
}

/** The tabs in a command's range, or else as many as its count says, starting with this one. */
export async function targets({ tab, tabs, ranged, count }: Context<unknown>): Promise<Tab[]> {
  if (ranged) return tabs;
  // An earlier command of the line may have changed it.
  if (!count) return [(await findTab(tab.id)) ?? tab];
  const strip = await stripOf(tab);
  return counted(strip.tabs, strip.here, count);
}

/** Every tab, by window from the oldest. Private windows and the others do not see each other. */
export async function windowsLike({ incognito }: Tab): Promise<Tab[][]> {
  const tabs = (await queryTabs({})).filter((tab) => tab.incognito === incognito);
  tabs.sort((a, b) => a.windowId - b.windowId || a.index - b.index);
  return [...Map.groupBy(tabs, ({ windowId }) => windowId).values()];
}

export function idsOf(tabs: readonly Tab[]): number[] {
  return tabs.map(({ id }) => id);
}

export function without(tabs: readonly Tab[], others: readonly Tab[]): Tab[] {
  const ids = new Set(idsOf(others));
  return tabs.filter(({ id }) => !ids.has(id));
}

/** Brings a tab to the front, and its window too if that is not the one of `from`. */
export async function showTab({ id, windowId }: Tab, from: Tab): Promise<void> {
  await browser.tabs.update(id, { active: true });
  if (windowId !== from.windowId) await browser.windows.update(windowId, { focused: true });
}

export function checkedNewTabs(count: number): number {
  return count > MOST_NEW_TABS ? fail('tabs.tooMany', { count, limit: MOST_NEW_TABS }) : count;
}
