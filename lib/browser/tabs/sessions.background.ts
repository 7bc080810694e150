import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { store } from '@/lib/core/storage/store.background';
import { COLORS, findGroups, groupTabs, mayUseGroups } from './groups.background';
import { openWindow } from './open.background';
import { pageOf } from './pick.background';

const savedTab = z.object({
  url: z.string(),
  title: z.string(),
  active: z.boolean(),
  pinned: z.boolean(),
  muted: z.boolean(),
  /** `key` tells one group of the window from another. */
  group: z.optional(z.object({ key: z.number(), title: z.optional(z.string()), color: z.optional(z.enum(COLORS)) })),
});
type SavedTab = z.output<typeof savedTab>;

const session = z.object({ time: z.number(), windows: z.array(z.array(savedTab)) });
export type Session = z.output<typeof session>;

export const sessions = store({ key: 'sessions', area: 'local', schema: z.record(z.string(), session), initial: {} });

export async function sessionOf(windows: Tab[][]): Promise<Session> {
  const groups = await findGroups({});
  const save = (tab: Tab): SavedTab => {
    const { active, pinned, mutedInfo, groupId: key } = tab;
    const { title, color } = groups.find(({ id }) => id === key) ?? {};
    return {
      ...pageOf(tab),
      active,
      pinned,
      muted: !!mutedInfo?.muted,
      ...(key >= 0 && { group: { key, title, color } }),
    };
  };
  return { time: Date.now(), windows: windows.map((tabs) => tabs.map(save)) };
}

async function restoreTab({ url, title, pinned, muted }: SavedTab, windowId: number): Promise<Tab> {
  // Only Firefox can make a tab without loading it.
  const lazily = import.meta.env.FIREFOX && !pinned && /^https?:/.test(url) && { discarded: true, title };
  const page = url === 'about:newtab' ? {} : { url };
  const tab = (await browser.tabs.create({ ...page, ...lazily, pinned, windowId, active: false })) as Tab;
  if (muted) await browser.tabs.update(tab.id, { muted });
  return tab;
}

/** Adds tabs to a window. Returns the URLs that the browser refused. */
export async function restoreInto(saved: SavedTab[], windowId: number): Promise<string[]> {
  const made: { tab: Tab; was: SavedTab }[] = [];
  const refused: string[] = [];
  for (const was of saved) {
    await restoreTab(was, windowId).then(
      (tab) => made.push({ tab, was }),
      () => refused.push(was.url),
    );
  }
  for (const members of Map.groupBy(made, ({ was }) => was.group?.key).values()) {
    const group = members[0]?.was.group;
    if (!group) continue;
    const id = await groupTabs(members.map(({ tab }) => tab));
    if (await mayUseGroups()) await browser.tabGroups.update(id, { title: group.title, color: group.color });
  }
  const front = made.find(({ was }) => was.active) ?? made[0];
  if (front) await browser.tabs.update(front.tab.id, { active: true });
  return refused;
}

/** Like `restoreInto`, in a new window. */
export async function restoreWindow(saved: SavedTab[], incognito: boolean): Promise<string[]> {
  const placeholder = await openWindow('about:blank', incognito);
  const refused = await restoreInto(saved, placeholder.windowId);
  await browser.tabs.remove(placeholder.id);
  return refused;
}
