import { browser } from 'wxt/browser';
import { stripOf, without } from '@/lib/browser/tabs/strip.background';
import { detach, moveToWindow } from '@/lib/browser/tabs/windows.background';
import { report } from '@/lib/core/dispatch/log.background';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { queryTabs, type Tab } from '@/lib/core/messaging/tabs.background';
import { configFor } from '@/lib/core/rc/state.background';
import { place } from './geometry';
import { apply, checkRoom, dropClosed, inOrder, type Layout, layoutOf } from './layouts.background';
import { splitbelow, splitright } from './options.commands';
import { type Axis, type Tile, withSplit } from './tiles';

/** Stands for the new window until it has an id. */
const COMING = -1;

async function arrange(layout: Layout): Promise<void> {
  if (!(await apply(layout))) await report({ level: 'warning', text: t('splits.notPlaced') }, 'command');
}

/** Works on the layout of a tab's window, which must have splits. */
export function amongSplits<T>({ windowId }: Tab, work: (layout: Layout) => Promise<T>): Promise<T> {
  return inOrder(async () => {
    await dropClosed();
    const layout = await layoutOf(windowId);
    return 'window' in layout.root ? fail('splits.none') : work(layout);
  });
}

export function rearrange(layout: Layout, root: Tile): Promise<void> {
  checkRoom({ ...layout, root });
  return arrange({ ...layout, root });
}

/** Puts the tabs that `obtain` gives in a new window beside that of `from`. It is called only if there is room. */
export function openSplit(from: Tab, axis: Axis, obtain: () => Promise<Tab[]>): Promise<void> {
  return inOrder(async () => {
    await dropClosed();
    const [layout, config] = await Promise.all([layoutOf(from.windowId), configFor(from)]);
    const side = { axis, after: config.option(axis === 'width' ? splitright : splitbelow, from.url) };
    const planned = withSplit(layout.root, from.windowId, COMING, side);
    checkRoom({ ...layout, root: planned });
    const tabs = await obtain();
    const staying = without((await stripOf(from)).tabs, tabs);
    if (staying.length === 0) fail('splits.allTabs');
    if (from.active && staying.some(({ id }) => id === from.id)) await browser.tabs.update(from.id, { active: true });
    const windowId = await detach(tabs, from, place(planned, layout.area).get(COMING));
    await arrange({ ...layout, root: withSplit(layout.root, from.windowId, windowId, side) });
    await focus(windowId);
  });
}

export async function focus(windowId: number): Promise<void> {
  await browser.windows.update(windowId, { focused: true });
}

/** Moves the tabs of some windows to another, which goes on showing the tab that it did. */
export async function merge(windowIds: number[], into: number): Promise<void> {
  const [front] = await queryTabs({ windowId: into, active: true });
  for (const windowId of windowIds) await moveToWindow(await queryTabs({ windowId }), into);
  if (front) await browser.tabs.update(front.id, { active: true });
}
