import { browser } from 'wxt/browser';
import { command } from '@/lib/core/ex/command';
import { fail } from '@/lib/core/i18n/errors';
import { closeTabs } from './close.background';
import { completeTab, pickTab, words } from './pick.background';
import { stripOf, targets, windowsLike, without } from './strip.background';

const closing = { range: 'tabs', bang: true, leaves: true } as const;

export const tabclose = command({
  ...closing,
  name: 'tabc[lose]',
  aliases: ['bd[elete]', 'clo[se]'],
  args: { tab: words(completeTab) },
  async run(context) {
    const { args, ranged } = context;
    if (ranged && args.tab) fail('tabs.rangeAndName');
    return closeTabs(args.tab ? [await pickTab(args.tab, context)] : await targets(context), context);
  },
});

export const quit = command({
  ...closing,
  name: 'q[uit]',
  run: async (context) => closeTabs(await targets(context), context, true),
});

export const tabonly = command({
  ...closing,
  name: 'tabo[nly]',
  run: async (context) => closeTabs(without((await stripOf(context.tab)).tabs, await targets(context)), context),
});

export const lclose = command({
  ...closing,
  name: 'lclose',
  async run(context) {
    const { tabs, here } = await stripOf(context.tabs[0] ?? context.tab);
    return closeTabs(tabs.slice(0, here).slice(-(context.count ?? here)), context);
  },
});

export const rclose = command({
  ...closing,
  name: 'rclose',
  async run(context) {
    const { tabs, here } = await stripOf(context.tabs.at(-1) ?? context.tab);
    return closeTabs(tabs.slice(here + 1).slice(0, context.count), context);
  },
});

export const winclose = command({
  name: 'winc[lose]',
  leaves: true,
  run: ({ tab }) => browser.windows.remove(tab.windowId),
});

export const winonly = command({
  name: 'winon[ly]',
  async run({ tab }) {
    const others = (await windowsLike(tab)).flatMap(([first]) =>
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
