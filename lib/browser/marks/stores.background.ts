import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import { service } from '@/lib/core/messaging/message.background';
import { findTab } from '@/lib/core/messaging/tabs.background';
import { store } from '@/lib/core/storage/store.background';
import type { JumpList } from './jump-list';

export const view = z.object({
  frame: z.optional(z.string()),
  spots: z.array(z.object({ path: z.array(z.string()), left: z.number(), top: z.number() })),
});
const place = z.object({ url: z.string(), title: z.string(), views: z.array(view) });

/** By `pageKey`, then by name. */
export const localMarks = store({
  key: 'localmarks',
  area: 'local',
  schema: z.record(z.string(), z.record(z.string(), z.object({ views: z.array(view) }))),
  initial: {},
});

export const globalMarks = store({
  key: 'globalmarks',
  area: 'local',
  schema: z.record(z.string(), place),
  initial: {},
});

/** The tab in which each global mark was set. Ids mean nothing after a restart, or on another device. */
export const markedTabs = store({
  key: 'markedtabs',
  area: 'session',
  schema: z.record(z.string(), z.int()),
  initial: {},
});

export const quickmarks = store({
  key: 'quickmarks',
  area: 'local',
  schema: z.record(z.string(), z.object({ url: z.string() })),
  initial: {},
});

export const jumpList = store<JumpList>({
  key: 'jumps',
  area: 'session',
  schema: z.object({ jumps: z.array(z.extend(place, { tabId: z.int() })), index: z.int() }),
  initial: { jumps: [], index: 0 },
});

async function renumber(id: number, old: number): Promise<void> {
  const tab = await findTab(id);
  const now = (tabId: number): number => (tabId === old ? id : tabId);
  await markedTabs
    .for(tab)
    .update((all) => Object.fromEntries(Object.entries(all).map(([name, tabId]) => [name, now(tabId)])));
  await jumpList
    .for(tab)
    .update(({ jumps, index }) => ({ jumps: jumps.map((jump) => ({ ...jump, tabId: now(jump.tabId) })), index }));
}

/** Chromium gives a tab a new id when it discards it. */
export const replacedTabs = service(() => browser.tabs.onReplaced.addListener((id, old) => void renumber(id, old)));

/** A record without the entries whose names pass a test. */
export function omit<T>(record: Record<string, T>, unwanted: (name: string) => boolean): Record<string, T> {
  return Object.fromEntries(Object.entries(record).filter(([name]) => !unwanted(name)));
}
