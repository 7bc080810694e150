import { browser } from 'wxt/browser';
import { flag, oneOf, valueFlag } from '@/lib/core/ex/args';
import { command } from '@/lib/core/ex/command';
import type { Completer } from '@/lib/core/ex/completer';
import { fail } from '@/lib/core/i18n/errors';
import { protectText } from '@/lib/core/keys/protected-text';
import { findGroups, groupTabs, TAB_GROUP_COLORS } from './groups.background';
import { textUntilBar } from './pick.background';
import { tabIdsOf, targetTabs } from './strip.background';

const completeGroup: Completer = async ({ tab: { windowId } }) => ({
  items: (await findGroups({ windowId })).flatMap(({ title }) =>
    title ? { value: protectText(title), label: title } : [],
  ),
});

export const tabgroup = command({
  name: 'tabg[roup]',
  range: 'tabs',
  leaves: 'browserChooses',
  permission: 'tabGroups',
  args: {
    color: valueFlag(oneOf(TAB_GROUP_COLORS)),
    collapse: flag(),
    expand: flag(),
    name: textUntilBar(completeGroup),
  },
  async run(context) {
    const { args, tab, ranged, count } = context;
    const tabs = await targetTabs(context);
    const groups = await findGroups({ windowId: tab.windowId });
    const currentGroup = groups.find(({ id }) => tabs.every(({ groupId }) => groupId === id));
    const existing = args.name ? groups.find(({ title }) => title === args.name) : currentGroup;
    // Collapsing or expanding a group by name does not add the current tab to it. A collapsed group can only be
    // addressed by name.
    const onlyCollapsesOrExpands = (args.collapse ?? args.expand) && !ranged && !count;
    if (!(existing && onlyCollapsesOrExpands) && tabs.some(({ pinned }) => pinned)) fail('tabs.pinnedInGroup');
    const id =
      existing && (onlyCollapsesOrExpands || existing === currentGroup)
        ? existing.id
        : await groupTabs(tabs, existing?.id);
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
    const grouped = (await targetTabs(context)).filter(({ groupId }) => groupId >= 0);
    if (grouped.length === 0) fail('tabs.noGroup');
    await browser.tabs.ungroup(tabIdsOf(grouped) as [number]);
  },
});
