import { browser } from 'wxt/browser';
import { flag, oneOf, valueFlag } from '@/lib/core/ex/args';
import { command } from '@/lib/core/ex/command';
import type { Completer } from '@/lib/core/ex/completer';
import { fail } from '@/lib/core/i18n/errors';
import { protect } from '@/lib/core/keys/literal';
import { COLORS, findGroups, groupTabs } from './groups.background';
import { words } from './pick.background';
import { idsOf, targets } from './strip.background';

const completeGroup: Completer = async ({ tab: { windowId } }) => ({
  items: (await findGroups({ windowId })).flatMap(({ title }) =>
    title ? { value: protect(title), label: title } : [],
  ),
});

export const tabgroup = command({
  name: 'tabg[roup]',
  range: 'tabs',
  leaves: true,
  permission: 'tabGroups',
  args: { color: valueFlag(oneOf(COLORS)), collapse: flag(), expand: flag(), name: words(completeGroup) },
  async run(context) {
    const { args, tab, ranged, count } = context;
    const tabs = await targets(context);
    const groups = await findGroups({ windowId: tab.windowId });
    const own = groups.find(({ id }) => tabs.every(({ groupId }) => groupId === id));
    const existing = args.name ? groups.find(({ title }) => title === args.name) : own;
    // Folding a group that is named, as it must be once it is folded, is no reason to put this tab in it.
    const onlyFolds = (args.collapse ?? args.expand) && !ranged && !count;
    if (!(existing && onlyFolds) && tabs.some(({ pinned }) => pinned)) fail('tabs.pinnedInGroup');
    const id = existing && (onlyFolds || existing === own) ? existing.id : await groupTabs(tabs, existing?.id);
    await browser.tabGroups.update(id, {
      title: args.name ?? existing?.title ?? '',
      color: args.color,
      collapsed: args.collapse ?? (args.expand && false),
    });
  },
});

export const tabungroup = command({
  name: 'tabun[group]',
  range: 'tabs',
  async run(context) {
    const grouped = (await targets(context)).filter(({ groupId }) => groupId >= 0);
    if (grouped.length === 0) fail('tabs.noGroup');
    await browser.tabs.ungroup(idsOf(grouped) as [number]);
  },
});
