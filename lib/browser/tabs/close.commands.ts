import { browser } from 'wxt/browser';
import { command } from '@/lib/core/ex/command';
import { fail } from '@/lib/core/i18n/errors';
import { closeTabs } from './close.background';
import { completeTab, pickTab, textUntilBar } from './pick.background';
import { excludeTabs, listTabsByWindow, readTabStrip, targetTabs } from './strip.background';

const closeCommandTraits = { range: 'tabs', bang: true, leaves: true } as const;

export const tabclose = command({
  ...closeCommandTraits,
  name: 'tabc[lose]',
  aliases: ['bd[elete]', 'clo[se]'],
  args: { tab: textUntilBar(completeTab) },
  async run(context) {
    const { args, ranged } = context;
    if (ranged && args.tab) fail('tabs.rangeAndName');
    return closeTabs(args.tab ? [await pickTab(args.tab, context)] : await targetTabs(context), context);
  },
});

export const quit = command({
  ...closeCommandTraits,
  name: 'q[uit]',
  run: async (context) => closeTabs(await targetTabs(context), context, true),
});

export const tabonly = command({
  ...closeCommandTraits,
  name: 'tabo[nly]',
  run: async (context) =>
    closeTabs(excludeTabs((await readTabStrip(context.tab)).tabs, await targetTabs(context)), context),
});

export const lclose = command({
  ...closeCommandTraits,
  name: 'lclose',
  async run(context) {
    const { tabs, tabIndex } = await readTabStrip(context.tabs[0] ?? context.tab);
    return closeTabs(tabs.slice(0, tabIndex).slice(-(context.count ?? tabIndex)), context);
  },
});

export const rclose = command({
  ...closeCommandTraits,
  name: 'rclose',
  async run(context) {
    const { tabs, tabIndex } = await readTabStrip(context.tabs.at(-1) ?? context.tab);
    return closeTabs(tabs.slice(tabIndex + 1).slice(0, context.count), context);
  },
});

export const winclose = command({
  name: 'winc[lose]',
  leaves: 'browserChooses',
  run: ({ tab }) => browser.windows.remove(tab.windowId),
});

export const winonly = command({
  name: 'winon[ly]',
  async run({ tab }) {
    const others = (await listTabsByWindow(tab)).flatMap(([first]) =>
      first?.windowId === tab.windowId ? [] : (first ?? []),
    );
    if (others.length === 0) fail('tabs.noOtherWindow');
    for (const { windowId } of others) await browser.windows.remove(windowId);
  },
});

export const quitall = command({
  name: 'quita[ll]',
  aliases: ['qa[ll]'],
  leaves: true,
  async run() {
    const windows = await browser.windows.getAll();
    await Promise.all(windows.flatMap(({ id }) => (id === undefined ? [] : browser.windows.remove(id))));
  },
});
