import { browser } from 'wxt/browser';
import { excludeTabs, readTabStrip } from '@/lib/browser/tabs/strip.background';
import { moveToNewWindow, moveToWindow } from '@/lib/browser/tabs/windows.background';
import { announceFocusMove, waitForTypingPause } from '@/lib/core/dispatch/focus-move.background';
import { report } from '@/lib/core/dispatch/log.background';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { findTab, queryTabs, type Tab } from '@/lib/core/messaging/tabs.background';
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
import { splitbelow, splitright, splitview } from './options.commands';
import {
  canChangeSplitViews,
  canPair,
  endSplitView,
  findSplitView,
  openSplitView,
  type SplitView,
} from './split-view.background';
import { addSplit, type SplitAxis, type SplitSide, type Tile } from './tiles';

/** The id that the new window has in the planned layout, before the window exists. */
const PENDING_WINDOW_ID = -1;

async function applyLayoutOrWarn(layout: SplitLayout): Promise<void> {
  if (!(await applyLayout(layout))) await report({ level: 'warning', text: t('splits.notPlaced') }, 'command');
}

const isTiled = async ({ windowId }: Tab): Promise<boolean> => !('window' in (await layoutOf(windowId)).root);

/** The split view that the commands act on. In a window that is itself a split, they act on the windows instead. */
async function splitViewOf(tab: Tab): Promise<SplitView | undefined> {
  return (await isTiled(tab)) ? undefined : findSplitView(tab);
}

const sideOfCurrentPane = ({ current, right }: SplitView): SplitSide => ({ axis: 'width', after: current === right });

/**
 * Moves the current pane to a window of its own on the same side, for a command that a split view cannot carry out.
 * Returns the moved tab.
 */
async function replaceViewWithWindows(view: SplitView): Promise<Tab> {
  const { current } = view;
  if (!canChangeSplitViews()) fail('splits.viewIsFixed');
  await tileNewWindow(current, sideOfCurrentPane(view), async () => {
    await endSplitView(view);
    return [current];
  });
  return (await findTab(current.id)) ?? fail('message.noTab');
}

interface SplitWork {
  /** `tab` is the command's tab, which may have changed windows. */
  inWindows(layout: SplitLayout, tab: Tab): Promise<void>;
  /** Without this, a split view first becomes two windows. */
  inView?: (view: SplitView) => Promise<void>;
}

/** Does the work that suits the way in which the tab is split. Fails if it is not split. */
export function withSplits(tab: Tab, work: SplitWork): Promise<void> {
  return enqueueLayoutChange(async () => {
    await removeClosedWindows();
    const view = await splitViewOf(tab);
    if (view && work.inView) return work.inView(view);
    const inWindow = view ? await replaceViewWithWindows(view) : tab;
    const layout = await layoutOf(inWindow.windowId);
    return 'window' in layout.root ? fail('splits.none') : work.inWindows(layout, inWindow);
  });
}

export function rearrangeSplits(layout: SplitLayout, root: Tile): Promise<void> {
  assertLayoutFits({ ...layout, root });
  return applyLayoutOrWarn({ ...layout, root });
}

/**
 * Moves the tabs from `getTabs` to a new window beside the window of `from`. `getTabs` is called only if
 * there is room for another window.
 */
async function tileNewWindow(from: Tab, side: SplitSide, getTabs: () => Promise<Tab[]>): Promise<void> {
  const layout = await layoutOf(from.windowId);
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
}

/** Adds a third split to the two panes of a view. Nothing changes if there is no room for three windows. */
async function splitPane(view: SplitView, side: SplitSide, getTabs: () => Promise<Tab[]>): Promise<void> {
  const { current, other } = view;
  const layout = await layoutOf(current.windowId);
  const paneWindowId = PENDING_WINDOW_ID - 1;
  const twoWindows = addSplit(layout.root, current.windowId, paneWindowId, sideOfCurrentPane(view));
  assertLayoutFits({ ...layout, root: addSplit(twoWindows, paneWindowId, PENDING_WINDOW_ID, side) });
  await waitForTypingPause(current);
  const tabs = await getTabs();
  // If a range takes a pane away, there is no third split.
  const takesPane = tabs.some(({ id }) => id === current.id || id === other.id);
  if (takesPane) await endSplitView(view);
  await tileNewWindow(takesPane ? current : await replaceViewWithWindows(view), side, () => Promise.resolve(tabs));
}

/** Shows the tabs from `getTabs` beside `from`: in the browser's split view if that can hold them, or else in a window. */
export function openSplit(from: Tab, axis: SplitAxis, getTabs: () => Promise<Tab[]>): Promise<void> {
  return enqueueLayoutChange(async () => {
    await removeClosedWindows();
    const config = await configFor(from);
    const side = { axis, after: config.option(axis === 'width' ? splitright : splitbelow, from.url) };
    const wantsView = canChangeSplitViews() && config.option(splitview, from.url);
    const view = wantsView && (await splitViewOf(from));
    if (view) return splitPane(view, side, getTabs);
    let tabs: Tab[] | undefined;
    if (wantsView && axis === 'width' && !(await isTiled(from))) {
      await waitForTypingPause(from);
      const [added, ...more] = (tabs = await getTabs());
      if (added && more.length === 0 && canPair(from, added)) return openSplitView(from, added, side.after);
    }
    await tileNewWindow(from, side, async () => tabs ?? getTabs());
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
