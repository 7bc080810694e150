import { browser } from 'wxt/browser';
import { loadUrl, openTab } from '@/lib/browser/tabs/open.background';
import { titleAndUrlOf } from '@/lib/browser/tabs/pick.background';
import { targetTabs } from '@/lib/browser/tabs/strip.background';
import { yank as yankText } from '@/lib/core/dispatch/registers.background';
import { lastUserCommand } from '@/lib/core/dispatch/run.background';
import { readPreviousPage, waitForPage } from '@/lib/core/dispatch/wait-for-page.background';
import { oneOf, optional } from '@/lib/core/ex/args';
import { command, type RunContext } from '@/lib/core/ex/command';
import { fail } from '@/lib/core/i18n/errors';
import { inFrame } from '@/lib/core/messaging/frames.background';
import { findTab } from '@/lib/core/messaging/tabs.background';
import { viewedAddress } from '@/lib/core/text/viewed-address';
import type { DomainChunk } from './domain.frame';
import { formatLink, LINK_FORMATS } from './link-formats';
import type { NavigationChunk } from './navigation.frame';
import { substituteIn, substitutionArg } from './substitute';
import { changeNumber, parentPath, URL_NUMBER_KINDS } from './url-edit';

/** Browsers keep at most this many history entries for one tab. */
const MAX_TAB_HISTORY_LENGTH = 50;

/** Goes back or forward by the count, or as far as the tab's history allows. */
async function goThroughTabHistory(context: RunContext<unknown>, direction: 'goBack' | 'goForward'): Promise<void> {
  const { tab } = context;
  const count = context.bang ? MAX_TAB_HISTORY_LENGTH : (context.count ?? 1);
  const activityTimeAtStart = lastUserCommand.time;
  // The loop stops when the user does something else, or the user's navigation would be mistaken for one of its steps.
  for (let step = 0; step < count && lastUserCommand.time === activityTimeAtStart; step++) {
    // Firefox counts each step from the page that is showing, so each page must load before the next step.
    const from =
      import.meta.env.FIREFOX && step < count - 1
        ? { ...(await readPreviousPage(tab.id)), url: (await findTab(tab.id))?.url }
        : undefined;
    try {
      await browser.tabs[direction](tab.id);
    } catch {
      if (step > 0) return;
      fail(direction === 'goBack' ? 'navigation.noEarlier' : 'navigation.noLater');
    }
    if (!from) continue;
    await waitForPage(tab.id, { from: { ...from, time: Date.now() }, patience: 5000 });
    if ((await findTab(tab.id))?.url === from.url && (await readPreviousPage(tab.id)).document === from.document)
      return;
  }
}

const countedNavigation = { count: true, leaves: true } as const;

export const back = command({
  ...countedNavigation,
  name: 'ba[ck]',
  holdable: true,
  bang: true,
  run: (context) => goThroughTabHistory(context, 'goBack'),
});
export const forward = command({
  ...countedNavigation,
  name: 'fo[rward]',
  holdable: true,
  bang: true,
  run: (context) => goThroughTabHistory(context, 'goForward'),
});

export const reload = command({
  name: 're[load]',
  range: 'tabs',
  bang: true,
  leaves: true,
  async run(context) {
    const tabs = await targetTabs(context);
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

async function openHereOrInNewTab(url: string, { tab, newTab }: RunContext<unknown>): Promise<void> {
  await (newTab ? openTab(url, tab) : loadUrl(url, tab));
}

/** Used in place of Infinity, which cannot be sent in a message. */
const ALL_LEVELS = Number.MAX_SAFE_INTEGER;

const part = optional(oneOf(['path', 'subdomain']));

async function goToParentUrl(context: RunContext<{ part?: string }>, levels: number): Promise<void> {
  const url = viewedAddress(context.tab.url);
  const parentUrl =
    context.args.part === 'subdomain'
      ? ((await inFrame<DomainChunk>('domain', context.tab.id).parent({ url, levels })) ??
        fail('navigation.noSubdomain'))
      : (parentPath(url, levels) ?? fail('navigation.atRoot'));
  return openHereOrInNewTab(parentUrl, context);
}

export const parent = command({
  ...countedNavigation,
  name: 'parent',
  args: { part },
  run: (context) => goToParentUrl(context, context.count ?? 1),
});

export const root = command({
  name: 'root',
  leaves: true,
  args: { part },
  run: (context) => goToParentUrl(context, ALL_LEVELS),
});

export const changeNumberCommands = (['increment', 'decrement'] as const).map((name) =>
  command({
    ...countedNavigation,
    name,
    args: { number: optional(oneOf(URL_NUMBER_KINDS)) },
    run(context) {
      const { args, tab, count = 1 } = context;
      const which = args.number ?? 'last';
      const from = viewedAddress(tab.url);
      const url = changeNumber(from, which, name === 'increment' ? count : -count);
      if (url === from) fail('navigation.atLimit');
      return openHereOrInNewTab(url ?? fail(`navigation.no.${which}`), context);
    },
  }),
);

export const substitute = command({
  name: 'sub[stitute]',
  leaves: true,
  args: { change: substitutionArg },
  run: (context) => openHereOrInNewTab(substituteIn(viewedAddress(context.tab.url), context.args.change), context),
});

const VIEW_SOURCE_PREFIX = 'view-source:';

export const viewsource = command({
  name: 'viewsource',
  leaves: true,
  async run({ tab }) {
    const { url = '' } = tab;
    // The source opens in a new tab because Vimana's keys do not work on a `view-source:` page.
    await (url.startsWith(VIEW_SOURCE_PREFIX)
      ? loadUrl(url.slice(VIEW_SOURCE_PREFIX.length), tab)
      : openTab(VIEW_SOURCE_PREFIX + url, tab));
  },
});

export const yank = command({
  name: 'y[ank]',
  range: 'tabs',
  args: { what: optional(oneOf(['url', 'title', ...LINK_FORMATS])) },
  async run(context) {
    const { what = 'url' } = context.args;
    const lines = (await targetTabs(context))
      .map(titleAndUrlOf)
      .map(({ title, url }) => ({ title, url: viewedAddress(url) }))
      .map((page) => (what === 'url' || what === 'title' ? page[what] : formatLink(what, page.title, page.url)));
    return yankText(lines.join('\n'), context.register, context.tab);
  },
});
