import { browser, type Browser } from 'wxt/browser';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { tabIdsOf } from './strip.background';

export const TAB_GROUP_COLORS = ['grey', 'blue', 'red', 'yellow', 'green', 'pink', 'purple', 'cyan', 'orange'] as const;

export function hasTabGroupsPermission(): Promise<boolean> {
  return browser.permissions.contains({ permissions: ['tabGroups'] });
}

/** The groups that match the query, or none if the `tabGroups` permission has not been granted. */
export async function findGroups(query: Browser.tabGroups.QueryInfo): Promise<Browser.tabGroups.TabGroup[]> {
  return (await hasTabGroupsPermission()) ? browser.tabGroups.query(query) : [];
}

/** Adds tabs of one window to the group `groupId`, or to a new group if no id is given. Returns the group's id. */
export function groupTabs(tabs: Tab[], groupId?: number): Promise<number> {
  const place = groupId === undefined ? { createProperties: { windowId: tabs[0]?.windowId } } : { groupId };
  return browser.tabs.group({ tabIds: tabIdsOf(tabs) as [number], ...place });
}
