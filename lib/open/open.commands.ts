import { browser } from 'wxt/browser';
import { restOfLine } from '@/lib/ex/args';
import { command, type Context } from '@/lib/ex/command';
import { paste } from '@/lib/ex/registers.background';
import { asUrl } from './address';

async function go(text: string, { tab }: Context<unknown>, newTab: boolean): Promise<void> {
  const url = asUrl(text.trim());
  if (!url) await browser.search.query(newTab ? { text, disposition: 'NEW_TAB' } : { text, tabId: tab.id });
  else if (newTab) await browser.tabs.create({ url, windowId: tab.windowId, openerTabId: tab.id });
  else await browser.tabs.update(tab.id, { url });
}

export const open = command({
  name: 'o[pen]',
  leaves: true,
  args: { address: restOfLine() },
  run: (context) => go(context.args.address, context, context.newTab),
});
export const tabopen = command({
  name: 'tabopen',
  aliases: ['t', 'to[pen]', 'tabop[e]'],
  leaves: true,
  args: { address: restOfLine() },
  run: (context) => go(context.args.address, context, true),
});
export const put = command({
  name: 'pu[t]',
  leaves: true,
  run: async (context) => go(await paste(context.register, context.tab), context, context.newTab),
});
