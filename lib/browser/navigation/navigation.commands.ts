import { browser } from 'wxt/browser';
import { loadUrl, openTab } from '@/lib/browser/tabs/open.background';
import { pageOf } from '@/lib/browser/tabs/pick.background';
import { targets } from '@/lib/browser/tabs/strip.background';
import { arrival, departure } from '@/lib/core/dispatch/arrival.background';
import { yank as yankText } from '@/lib/core/dispatch/registers.background';
import { activity } from '@/lib/core/dispatch/run.background';
import { oneOf, optional } from '@/lib/core/ex/args';
import { command, type Context } from '@/lib/core/ex/command';
import { fail } from '@/lib/core/i18n/errors';
import { inFrame } from '@/lib/core/messaging/frames.background';
import { findTab } from '@/lib/core/messaging/tabs.background';
import { viewedAddress } from '@/lib/core/text/viewed';
import type { DomainChunk } from './domain.frame';
import { formatLink, LINK_FORMATS } from './link-formats';
import type { NavigationChunk } from './navigation.frame';
import { changeNumber, NUMBERS, parentPath } from './url-edit';

/** Browsers keep no more pages for one tab. */
const LONGEST_HISTORY = 50;

/** Goes as far through the tab's history as it can, up to the count. */
async function travel(context: Context<unknown>, direction: 'goBack' | 'goForward'): Promise<void> {
  const { tab } = context;
  const count = context.bang ? LONGEST_HISTORY : (context.count ?? 1);
  const asked = activity.time;
  // The page that the user has gone on to meanwhile would pass for a step of ours.
  for (let step = 0; step < count && activity.time === asked; step++) {
    // Firefox counts each step from the page that is showing, so it has to get there first.
    const from =
      import.meta.env.FIREFOX && step < count - 1
        ? { ...(await departure(tab.id)), url: (await findTab(tab.id))?.url }
        : undefined;
    try {
      await browser.tabs[direction](tab.id);
    } catch {
      if (step > 0) return;
      fail(direction === 'goBack' ? 'navigation.noEarlier' : 'navigation.noLater');
    }
    if (!from) continue;
    await arrival({ ...from, time: Date.now() }, { patience: 5000 });
    if ((await findTab(tab.id))?.url === from.url && (await departure(tab.id)).document === from.document) return;
  }
}

const going = { count: true, leaves: true } as const;

export const back = command({ ...going, name: 'ba[ck]', bang: true, run: (context) => travel(context, 'goBack') });
export const forward = command({
  ...going,
  name: 'fo[rward]',
  bang: true,
  run: (context) => travel(context, 'goForward'),
});

export const reload = command({
  name: 're[load]',
  range: 'tabs',
  bang: true,
  leaves: true,
  async run(context) {
    const tabs = await targets(context);
    await Promise.all(tabs.map(({ id }) => browser.tabs.reload(id, { bypassCache: context.bang })));
  },
});

export const stop = command({
  name: 'st[op]',
  range: 'tabs',
  async run({ tabs, ranged }) {
    const stopping = tabs.map(({ id }) => inFrame<NavigationChunk>('navigation', id).stop());
    await (ranged ? Promise.allSettled(stopping) : Promise.all(stopping));
  },
});

async function visit(url: string, { tab, newTab }: Context<unknown>): Promise<void> {
  await (newTab ? openTab(url, tab) : loadUrl(url, tab));
}

/** Infinity does not survive a message. */
const ALL_THE_WAY = Number.MAX_SAFE_INTEGER;

const part = optional(oneOf(['path', 'subdomain']));

async function climb(context: Context<{ part?: string }>, levels: number): Promise<void> {
  const url = viewedAddress(context.tab.url);
  const above =
    context.args.part === 'subdomain'
      ? ((await inFrame<DomainChunk>('domain', context.tab.id).parent({ url, levels })) ??
        fail('navigation.noSubdomain'))
      : (parentPath(url, levels) ?? fail('navigation.atRoot'));
  return visit(above, context);
}

export const parent = command({
  ...going,
  name: 'parent',
  args: { part },
  run: (context) => climb(context, context.count ?? 1),
});

export const root = command({
  name: 'root',
  leaves: true,
  args: { part },
  run: (context) => climb(context, ALL_THE_WAY),
});

export const counting = (['increment', 'decrement'] as const).map((name) =>
  command({
    ...going,
    name,
    args: { number: optional(oneOf(NUMBERS)) },
    run(context) {
      const { args, tab, count = 1 } = context;
      const which = args.number ?? 'last';
      const from = viewedAddress(tab.url);
      const url = changeNumber(from, which, name === 'increment' ? count : -count);
      if (url === from) fail('navigation.atLimit');
      return visit(url ?? fail(`navigation.no.${which}`), context);
    },
  }),
);

const SOURCE = 'view-source:';

export const viewsource = command({
  name: 'viewsource',
  leaves: true,
  async run({ tab }) {
    const { url = '' } = tab;
    // No key works on the source, so it gets a tab of its own.
    await (url.startsWith(SOURCE) ? loadUrl(url.slice(SOURCE.length), tab) : openTab(SOURCE + url, tab));
  },
});

export const yank = command({
  name: 'y[ank]',
  range: 'tabs',
  args: { what: optional(oneOf(['url', 'title', ...LINK_FORMATS])) },
  async run(context) {
    const { what = 'url' } = context.args;
    const lines = (await targets(context))
      .map(pageOf)
      .map(({ title, url }) => ({ title, url: viewedAddress(url) }))
      .map((page) => (what === 'url' || what === 'title' ? page[what] : formatLink(what, page.title, page.url)));
    return yankText(lines.join('\n'), context.register, context.tab);
  },
});
