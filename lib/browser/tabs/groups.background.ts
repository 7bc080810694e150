import { type Browser, browser } from 'wxt/browser';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { idsOf } from './strip.background';

export const COLORS = ['grey', 'blue', 'red', 'yellow', 'green', 'pink', 'purple', 'cyan', 'orange'] as const;

export function mayUseGroups(): Promise<boolean> {
  return browser.permissions.contains({ permissions: ['tabGroups'] });
}

/** The groups that match, as far as the permission lets us see them. */
export async function findGroups(query: Browser.tabGroups.QueryInfo): Promise<Browser.tabGroups.TabGroup[]> {
  return (await mayUseGroups()) ? browser.tabGroups.query(query) : [];
}

/** Puts tabs of one window in a group, or without its id in a new one. Returns the id. */
export function groupTabs(tabs: Tab[], groupId?: number): Promise<number> {
  const place = groupId === undefined ? { createProperties: { windowId: tabs[0]?.windowId } } : { groupId };
  return browser.tabs.group({ tabIds: idsOf(tabs) as [number], ...place });
}
