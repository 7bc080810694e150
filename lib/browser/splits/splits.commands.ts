import { browser } from 'wxt/browser';
import { completeAddress } from '@/lib/browser/omnibar/omnibar.background';
import { openDestinationTabs } from '@/lib/browser/open/go.background';
import { AddressResolver } from '@/lib/browser/open/resolve';
import { openTab } from '@/lib/browser/tabs/open.background';
import { textUntilBar } from '@/lib/browser/tabs/pick.background';
import { sortTabsByRecency } from '@/lib/browser/tabs/recent.background';
import { onOff, optional } from '@/lib/core/ex/args';
import { command, type RunContext } from '@/lib/core/ex/command';
import type { ExReader } from '@/lib/core/ex/reader';
import { fail } from '@/lib/core/i18n/errors';
import { queryTabs, type Tab } from '@/lib/core/messaging/tabs.background';
import { setFullscreen } from './fullscreen.background';
import { endSplitView, focusPane } from './split-view.background';
import { focusWindow, mergeWindows, openSplit, rearrangeSplits, withSplits } from './splits.background';
import { filterWindows, type SplitAxis, type Tile, windowIdsOf } from './tiles';

async function tabsForNewSplit({ args, tab, tabs, ranged, config }: RunContext<{ address?: string }>): Promise<Tab[]> {
  if (ranged) return args.address ? fail('splits.rangeAndAddress') : tabs;
  const destinations = new AddressResolver(config, tab.url).resolveAll(args.address ?? '');
  if (destinations.length > 0) return openDestinationTabs(destinations, tab, { active: false });
  return [((await browser.tabs.duplicate(tab.id)) as Tab | undefined) ?? fail('message.noTab')];
}

const splitCommand = (name: string, axis: SplitAxis) =>
  command({
    name,
    range: 'tabs',
    leaves: true,
    // Page text stays protected, so that the resolver can distinguish it from a typed keyword.
    args: { address: { ...textUntilBar(completeAddress), read: (reader: ExReader) => reader.untilBar().trim() } },
    run: (context) => openSplit(context.tab, axis, () => tabsForNewSplit(context)),
  });

const newTabSplitCommand = (name: string, axis: SplitAxis) =>
  command({
    name,
    leaves: true,
    run: ({ tab }) => openSplit(tab, axis, async () => [await openTab(undefined, tab, { active: false })]),
  });

export const splitCommands = [
  splitCommand('sp[lit]', 'height'),
  splitCommand('vs[plit]', 'width'),
  newTabSplitCommand('new', 'height'),
  newTabSplitCommand('vne[w]', 'width'),
];

const otherWindowIds = (root: Tile, { windowId }: Tab): number[] =>
  windowIdsOf(root).filter((window) => window !== windowId);

/** The id of the most recently used window in the layout, other than the tab's own window. */
export async function previousSplit(root: Tile, tab: Tab): Promise<number> {
  const activeTabs = (await queryTabs({ active: true })).filter(({ windowId }) =>
    otherWindowIds(root, tab).includes(windowId),
  );
  return (await sortTabsByRecency(activeTabs))[0]?.windowId ?? fail('splits.none');
}

export const only = command({
  name: 'on[ly]',
  bang: true,
  run: ({ tab, bang }) =>
    withSplits(tab, {
      inView: (view) => (bang ? browser.tabs.remove(view.other.id) : endSplitView(view)),
      async inWindows(layout) {
        if (bang) for (const window of otherWindowIds(layout.root, tab)) await browser.windows.remove(window);
        else await mergeWindows(otherWindowIds(layout.root, tab), tab.windowId);
        await focusWindow(tab.windowId, tab);
        return rearrangeSplits(layout, { size: 1, window: tab.windowId });
      },
    }),
});

export const hide = command({
  name: 'hid[e]',
  leaves: true,
  run: ({ tab }) =>
    withSplits(tab, {
      async inView(view) {
        await endSplitView(view);
        await focusPane(view.other, view);
      },
      async inWindows(layout) {
        const into = await previousSplit(layout.root, tab);
        // The keys move first, because those typed in a closing window are lost.
        await focusWindow(into, tab);
        await mergeWindows([tab.windowId], into);
        return rearrangeSplits(layout, filterWindows(layout.root, (window) => window !== tab.windowId) ?? layout.root);
      },
    }),
});

export const fullscreen = command({
  name: 'fullscreen',
  args: { state: optional(onOff) },
  run: ({ tab, args }) => setFullscreen(tab.windowId, args.state),
});
