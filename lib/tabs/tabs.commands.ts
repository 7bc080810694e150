import { browser } from 'wxt/browser';
import { command, type Context } from '@/lib/ex/command';
import { fail } from '@/lib/i18n/errors';
import { queryTabs } from '@/lib/messaging/tabs.background';

async function step({ tab, count = 1 }: Context<unknown>, direction: 1 | -1): Promise<void> {
  const tabs = await queryTabs({ windowId: tab.windowId });
  const next = tabs.at((tab.index + direction * count) % tabs.length);
  if (next) await browser.tabs.update(next.id, { active: true });
}

export const tabnext = command({ name: 'tabn[ext]', count: true, leaves: true, run: (context) => step(context, 1) });
export const tabprevious = command({
  name: 'tabp[revious]',
  count: true,
  leaves: true,
  run: (context) => step(context, -1),
});

export const tabnew = command({
  name: 'tabnew',
  leaves: true,
  run: async ({ tab }) => void (await browser.tabs.create({ windowId: tab.windowId })),
});

export const tabclose = command({
  name: 'tabc[lose]',
  range: 'tabs',
  leaves: true,
  run: ({ tabs }) => browser.tabs.remove(tabs.map(({ id }) => id)),
});

export const undo = command({
  name: 'u[ndo]',
  leaves: true,
  async run() {
    const [closed] = await browser.sessions.getRecentlyClosed({ maxResults: 1 });
    await browser.sessions.restore((closed?.tab ?? closed?.window ?? fail('tabs.noneClosed')).sessionId);
  },
});
