import { browser } from 'wxt/browser';
import { excludeTabs, readTabStrip } from '@/lib/browser/tabs/strip.background';
import { moveToNewWindow, moveToWindow } from '@/lib/browser/tabs/windows.background';
import { announceFocusMove, waitForTypingPause } from '@/lib/core/dispatch/focus-move.background';
import { report } from '@/lib/core/dispatch/log.background';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { queryTabs, type Tab } from '@/lib/core/messaging/tabs.background';
import { configFor } from '@/lib/core/rc/state.background';
import { computeWindowRects } from './geometry';
import {
  applyLayout,
  assertLayoutFits,
  enqueueLayoutChange,
  layoutOf,
  removeClosedWindows,
  type SplitLayout,
} from './layouts.background';
import { splitbelow, splitright } from './options.commands';
import { addSplit, type SplitAxis, type Tile } from './tiles';

/** The id that the new window has in the planned layout, before the window exists. */
const PENDING_WINDOW_ID = -1;

async function applyLayoutOrWarn(layout: SplitLayout): Promise<void> {
  if (!(await applyLayout(layout))) await report({ level: 'warning', text: t('splits.notPlaced') }, 'command');
}

/** Calls `work` with the layout of the tab's window. Fails if that window is not split. */
export function withSplitLayout<T>({ windowId }: Tab, work: (layout: SplitLayout) => Promise<T>): Promise<T> {
  return enqueueLayoutChange(async () => {
    await removeClosedWindows();
    const layout = await layoutOf(windowId);
    return 'window' in layout.root ? fail('splits.none') : work(layout);
  });
}

export function rearrangeSplits(layout: SplitLayout, root: Tile): Promise<void> {
  assertLayoutFits({ ...layout, root });
  return applyLayoutOrWarn({ ...layout, root });
}

/**
 * Moves the tabs from `getTabs` to a new window beside the window of `from`. `getTabs` is called only if there is room
 * for another window.
 */
export function openSplit(from: Tab, axis: SplitAxis, getTabs: () => Promise<Tab[]>): Promise<void> {
  return enqueueLayoutChange(async () => {
    await removeClosedWindows();
    const [layout, config] = await Promise.all([layoutOf(from.windowId), configFor(from)]);
    const side = { axis, after: config.option(axis === 'width' ? splitright : splitbelow, from.url) };
    const planned = addSplit(layout.root, from.windowId, PENDING_WINDOW_ID, side);
    assertLayoutFits({ ...layout, root: planned });
    await waitForTypingPause(from);
    const tabs = await getTabs();
    const staying = excludeTabs((await readTabStrip(from)).tabs, tabs);
    if (staying.length === 0) fail('splits.allTabs');
    if (from.active && staying.some(({ id }) => id === from.id)) await browser.tabs.update(from.id, { active: true });
    const windowId = await moveToNewWindow(tabs, from, computeWindowRects(planned, layout.area).get(PENDING_WINDOW_ID));
    await applyLayoutOrWarn({ ...layout, root: addSplit(layout.root, from.windowId, windowId, side) });
    await focusWindow(windowId, from);
  });
}

export async function focusWindow(windowId: number, from: Tab): Promise<void> {
  const [front] = await queryTabs({ windowId, active: true });
  if (front) await announceFocusMove(from, front);
  await browser.windows.update(windowId, { focused: true });
}

/** Moves all tabs of the given windows to the window `into`, whose active tab stays active. */
export async function mergeWindows(windowIds: number[], into: number): Promise<void> {
  const [front] = await queryTabs({ windowId: into, active: true });
  for (const windowId of windowIds) await moveToWindow(await queryTabs({ windowId }), into);
  if (front) await browser.tabs.update(front.id, { active: true });
}
