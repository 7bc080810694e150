import { browser } from 'wxt/browser';
import { showTab } from '@/lib/browser/tabs/strip.background';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { queryTabs, type Tab } from '@/lib/core/messaging/tabs.background';

/** The browser's own view of two tabs side by side, in one window. Each tab is a pane. */
export interface SplitView {
  id: number;
  left: Tab;
  right: Tab;
  /** The pane in which the command runs. */
  current: Tab;
  other: Tab;
}

interface SplitViewApi {
  createSplit?: (tabIds: [number, number]) => Promise<number>;
  unsplit?: (splitViewId: number) => Promise<void>;
}

/** Chromium has these methods since version 155. Firefox tells which tabs are in a view, but cannot make or end one. */
const splitViewApi = (): SplitViewApi => browser.tabs as SplitViewApi;

export const canChangeSplitViews = (): boolean => !!splitViewApi().createSplit;

const isInSplitView = ({ splitViewId = -1 }: Tab): boolean => splitViewId >= 0;

export async function findSplitView({ id, windowId }: Tab): Promise<SplitView | undefined> {
  const tabs = await queryTabs({ windowId });
  const current = tabs.find((tab) => tab.id === id);
  if (!current || !isInSplitView(current)) return undefined;
  const [left, right] = tabs.filter(({ splitViewId }) => splitViewId === current.splitViewId);
  return left && right && { id: current.splitViewId!, left, right, current, other: left === current ? right : left };
}

/** Whether two tabs can become a view without one of them being pinned, unpinned or taken from another view. */
export function canPair(first: Tab, second: Tab): boolean {
  const areAlike = first.windowId === second.windowId && first.pinned === second.pinned;
  return areAlike && first.id !== second.id && !isInSplitView(first) && !isInSplitView(second);
}

/** The browser pairs only neighbours in the same group, so `joining` moves to the side of `staying` and into its group. */
async function pairTabs(staying: number, joining: number, onRight: boolean): Promise<void> {
  const [anchor, moving] = await Promise.all([browser.tabs.get(staying), browser.tabs.get(joining)]);
  const anchorIndexWithoutMoving = anchor.index - Number(moving.index < anchor.index);
  await browser.tabs.move(joining, { index: anchorIndexWithoutMoving + Number(onRight) });
  if ((await browser.tabs.get(joining)).groupId !== anchor.groupId) {
    if (anchor.groupId < 0) await browser.tabs.ungroup(joining);
    else await browser.tabs.group({ groupId: anchor.groupId, tabIds: joining });
  }
  await splitViewApi().createSplit?.(onRight ? [staying, joining] : [joining, staying]);
}

/** Shows `added` beside `from`, and gives it the focus. */
export async function openSplitView(from: Tab, added: Tab, onRight: boolean): Promise<void> {
  await pairTabs(from.id, added.id, onRight).catch((error: unknown) =>
    fail('splits.viewRefused', { cause: messageOf(error) }),
  );
  await showTab(added, from);
}

/** Makes ordinary tabs of both panes. */
export async function endSplitView({ id }: SplitView): Promise<void> {
  if (!canChangeSplitViews()) fail('splits.viewIsFixed');
  await splitViewApi().unsplit?.(id);
}

/** Makes the view again, which is the only way to make its panes equal in width. */
export async function equalizePanes(view: SplitView): Promise<void> {
  await endSplitView(view);
  await pairTabs(view.current.id, view.other.id, view.other === view.right);
}

export async function swapPanes(view: SplitView): Promise<void> {
  // Firefox reverses a view whose tabs are moved in the opposite order. Chromium would end the view.
  if (import.meta.env.FIREFOX) await browser.tabs.move([view.right.id, view.left.id], { index: view.left.index });
  else {
    await endSplitView(view);
    await pairTabs(view.current.id, view.other.id, view.other === view.left);
  }
}

export async function focusPane(pane: Tab, { current }: SplitView): Promise<void> {
  if (pane !== current) await showTab(pane, current);
}
