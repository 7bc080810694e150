import { browser } from 'wxt/browser';
import { completeAddress } from '@/lib/browser/omnibar/omnibar.background';
import { openAll } from '@/lib/browser/open/go.background';
import { Resolver } from '@/lib/browser/open/resolve';
import { openTab } from '@/lib/browser/tabs/open.background';
import { words } from '@/lib/browser/tabs/pick.background';
import { byRecency } from '@/lib/browser/tabs/recent.background';
import { onOff, optional } from '@/lib/core/ex/args';
import { command, type Context } from '@/lib/core/ex/command';
import type { Reader } from '@/lib/core/ex/reader';
import { fail } from '@/lib/core/i18n/errors';
import { queryTabs, type Tab } from '@/lib/core/messaging/tabs.background';
import { setFullscreen } from './fullscreen.background';
import { amongSplits, focus, merge, openSplit, rearrange } from './splits.background';
import { type Axis, keeping, type Tile, windowsOf } from './tiles';

async function tabsFor({ args, tab, tabs, ranged, config }: Context<{ address?: string }>): Promise<Tab[]> {
  if (ranged) return args.address ? fail('splits.rangeAndAddress') : tabs;
  const destinations = new Resolver(config, tab.url).resolveAll(args.address ?? '');
  if (destinations.length > 0) return openAll(destinations, tab, { active: false });
  return [((await browser.tabs.duplicate(tab.id)) as Tab | undefined) ?? fail('message.noTab')];
}

const splitting = (name: string, axis: Axis) =>
  command({
    name,
    range: 'tabs',
    leaves: true,
    // Page text stays protected, so that the resolver can tell it from a typed keyword.
    args: { address: { ...words(completeAddress), read: (reader: Reader) => reader.untilBar().trim() } },
    run: (context) => openSplit(context.tab, axis, () => tabsFor(context)),
  });

const opening = (name: string, axis: Axis) =>
  command({
    name,
    leaves: true,
    run: ({ tab }) => openSplit(tab, axis, async () => [await openTab(undefined, tab, { active: false })]),
  });

export const splits = [
  splitting('sp[lit]', 'height'),
  splitting('vs[plit]', 'width'),
  opening('new', 'height'),
  opening('vne[w]', 'width'),
];

const others = (root: Tile, { windowId }: Tab): number[] => windowsOf(root).filter((window) => window !== windowId);

/** The split, other than this one, that the user was in last. */
export async function previousSplit(root: Tile, tab: Tab): Promise<number> {
  const fronts = (await queryTabs({ active: true })).filter(({ windowId }) => others(root, tab).includes(windowId));
  return (await byRecency(fronts))[0]?.windowId ?? fail('splits.none');
}

export const only = command({
  name: 'on[ly]',
  bang: true,
  run: ({ tab, bang }) =>
    amongSplits(tab, async (layout) => {
      if (bang) for (const window of others(layout.root, tab)) await browser.windows.remove(window);
      else await merge(others(layout.root, tab), tab.windowId);
      await focus(tab.windowId);
      return rearrange(layout, { size: 1, window: tab.windowId });
    }),
});

export const hide = command({
  name: 'hid[e]',
  leaves: true,
  run: ({ tab }) =>
    amongSplits(tab, async (layout) => {
      const into = await previousSplit(layout.root, tab);
      await merge([tab.windowId], into);
      await focus(into);
      return rearrange(layout, keeping(layout.root, (window) => window !== tab.windowId) ?? layout.root);
    }),
});

export const fullscreen = command({
  name: 'fullscreen',
  args: { state: optional(onOff) },
  run: ({ tab, args }) => setFullscreen(tab.windowId, args.state),
});
