import { loadUrl, newTabUrl, openTab } from '@/lib/browser/tabs/open.background';
import { showTab, windowsLike } from '@/lib/browser/tabs/strip.background';
import { paste } from '@/lib/core/dispatch/registers.background';
import { type Arg, flag } from '@/lib/core/ex/args';
import { command, type Context } from '@/lib/core/ex/command';
import { type Completer, completerNamed, type Completion, type Completions } from '@/lib/core/ex/completer';
import { fail } from '@/lib/core/i18n/errors';
import { protect } from '@/lib/core/keys/literal';
import { viewedAddress } from '@/lib/core/text/viewed';
import type { OverlayChunk } from '@/lib/ui/overlay/overlay.frame';
import { asUrl } from './address';
import { goHere, goInTabs, goInWindow } from './go.background';
import { runJavascriptUrl } from './javascript-url.background';
import { homepage } from './options.commands';
import { type Destination, Resolver } from './resolve';

/** The rest of the line, with page text still protected, so that the resolver can tell it from what was typed. */
function address(complete: Completer): Arg<string | undefined> {
  return { read: (reader) => reader.rest(), swallows: 'all', optional: true, complete };
}

function destinationsOf(text: string | undefined, { config, tab }: Context<unknown>): Destination[] {
  return new Resolver(config, tab.url).resolveAll(text ?? '');
}

const completeAddress = completerNamed('url');

/** Puts `-switch` before each open tab's address, so that choosing it shows that tab and does not open the page again. */
function withSwitchFlag(found: Completions): Completions {
  if (found.offset) return found;
  const flagged = (item: Completion): Completion =>
    item.icon === 'tab' ? { ...item, value: `-switch ${item.value}` } : item;
  const more = found.more?.bind(found);
  return { ...found, items: found.items.map(flagged), more: more && (async () => withSwitchFlag(await more())) };
}

const completeAddressOrTab: Completer = async (request) => {
  const found = await completeAddress(request);
  return request.args.switch ? found : withSwitchFlag(found);
};

const args = { switch: flag(), address: address(completeAddressOrTab) };

async function openIn(context: Context<{ switch?: boolean; address?: string }>, newTab: boolean): Promise<void> {
  const { tab, bang } = context;
  // Page text is protected, and so never starts like this.
  if (!newTab && /^javascript:\S/i.test(context.args.address ?? ''))
    return runJavascriptUrl(context.args.address ?? '', context);
  const destinations = destinationsOf(context.args.address, context);
  const how = { cause: 'tabopen', invert: bang } as const;
  if (destinations.length === 0) return newTab ? void (await openTab(undefined, tab, how)) : fail('open.nothing');
  const tabs = context.args.switch ? (await windowsLike(tab)).flat() : [];
  const showing = tabs.find(({ url }) => url === destinations[0]?.url);
  if (!showing) return newTab ? goInTabs(destinations, tab, how) : goHere(destinations, tab);
  await showTab(showing, tab);
  await goInTabs(destinations.slice(1), showing, { active: false });
}

export const open = command({ name: 'o[pen]', leaves: true, args, run: (context) => openIn(context, context.newTab) });

export const tabopen = command({
  name: 'tabopen',
  aliases: ['t', 'to[pen]', 'tabop[e]'],
  bang: true,
  leaves: true,
  args,
  run: (context) => openIn(context, true),
});

export const winopen = command({
  name: 'wino[pen]',
  aliases: ['wo[pen]'],
  leaves: true,
  args: { private: flag(), address: address(completeAddress) },
  run: (context) =>
    goInWindow(destinationsOf(context.args.address, context), !!context.args.private || context.tab.incognito),
});

export const put = command({
  name: 'pu[t]',
  leaves: true,
  async run({ config, register, tab, newTab }) {
    const text = (await paste(register, tab)).trim();
    const lines = text.split(/\s*\n\s*/);
    const resolver = new Resolver(config, tab.url);
    const parts = lines.every(asUrl) ? lines : [text.replace(/\s+/g, ' ')];
    const destinations = parts.map((part) => resolver.resolve(protect(part)));
    await (newTab ? goInTabs(destinations, tab, { cause: 'paste' }) : goHere(destinations, tab));
  },
});

export const editurl = command({
  name: 'editurl',
  unrepeatable: true,
  run(context) {
    const text = `${context.newTab ? 'tabopen' : 'open'} ${protect(viewedAddress(context.tab.url))}`;
    return context.page<OverlayChunk>('overlay').cmdline({ args: { text }, bang: false });
  },
});

export const home = command({
  name: 'home',
  leaves: true,
  async run(context) {
    const { tab, newTab } = context;
    const pages = destinationsOf(context.option(homepage), context);
    if (pages.length > 0) await (newTab ? goInTabs(pages, tab, { cause: 'homepage' }) : goHere(pages, tab));
    else if (newTab) await openTab(undefined, tab, { cause: 'homepage' });
    else await loadUrl((await newTabUrl(tab)) ?? fail('open.noHome'), tab);
  },
});
