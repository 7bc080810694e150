import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { store } from '@/lib/core/storage/store.background';
import { findGroups, groupTabs, hasTabGroupsPermission, TAB_GROUP_COLORS } from './groups.background';
import { openWindow } from './open.background';
import { titleAndUrlOf } from './pick.background';

const savedTabSchema = z.object({
  url: z.string(),
  title: z.string(),
  active: z.boolean(),
  pinned: z.boolean(),
  muted: z.boolean(),
  /** Tabs of a window that have the same `key` are in the same group. */
  group: z.optional(
    z.object({ key: z.number(), title: z.optional(z.string()), color: z.optional(z.enum(TAB_GROUP_COLORS)) }),
  ),
});
type SavedTab = z.output<typeof savedTabSchema>;

const sessionSchema = z.object({ time: z.number(), windows: z.array(z.array(savedTabSchema)) });
export type SavedSession = z.output<typeof sessionSchema>;

export const sessions = store({
  key: 'sessions',
  area: 'local',
  schema: z.record(z.string(), sessionSchema),
  initial: {},
});

export async function captureSession(windows: Tab[][]): Promise<SavedSession> {
  const groups = await findGroups({});
  const save = (tab: Tab): SavedTab => {
    const { active, pinned, mutedInfo, groupId: key } = tab;
    const { title, color } = groups.find(({ id }) => id === key) ?? {};
    return {
      ...titleAndUrlOf(tab),
      active,
      pinned,
      muted: !!mutedInfo?.muted,
      ...(key >= 0 && { group: { key, title, color } }),
    };
  };
  return { time: Date.now(), windows: windows.map((tabs) => tabs.map(save)) };
}

async function restoreTab({ url, title, pinned, muted }: SavedTab, windowId: number): Promise<Tab> {
  // Only Firefox can create a tab without loading it.
  const discardedProperties = import.meta.env.FIREFOX && !pinned && /^https?:/.test(url) && { discarded: true, title };
  const page = url === 'about:newtab' ? {} : { url };
  const tab = (await browser.tabs.create({ ...page, ...discardedProperties, pinned, windowId, active: false })) as Tab;
  if (muted) await browser.tabs.update(tab.id, { muted });
  return tab;
}

/** Adds tabs to a window. Returns the URLs that the browser refused. */
export async function restoreTabsInWindow(saved: SavedTab[], windowId: number): Promise<string[]> {
  const restored: { tab: Tab; was: SavedTab }[] = [];
  const refused: string[] = [];
  for (const was of saved) {
    await restoreTab(was, windowId).then(
      (tab) => restored.push({ tab, was }),
      () => refused.push(was.url),
    );
  }
  for (const members of Map.groupBy(restored, ({ was }) => was.group?.key).values()) {
    const group = members[0]?.was.group;
    if (!group) continue;
    const id = await groupTabs(members.map(({ tab }) => tab));
    if (await hasTabGroupsPermission()) await browser.tabGroups.update(id, { title: group.title, color: group.color });
  }
  const front = restored.find(({ was }) => was.active) ?? restored[0];
  if (front) await browser.tabs.update(front.tab.id, { active: true });
  return refused;
}

/** Opens the tabs in a new window. Returns the URLs that the browser refused. */
export async function restoreTabsInNewWindow(saved: SavedTab[], incognito: boolean): Promise<string[]> {
  const placeholder = await openWindow('about:blank', incognito);
  const refused = await restoreTabsInWindow(saved, placeholder.windowId);
  await browser.tabs.remove(placeholder.id);
  return refused;
}
