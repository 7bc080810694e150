import { loadUrl, newTabUrl, openTab } from '@/lib/browser/tabs/open.background';
import { listTabsByWindow, showTab } from '@/lib/browser/tabs/strip.background';
import { paste } from '@/lib/core/dispatch/registers.background';
import { type Arg, flag } from '@/lib/core/ex/args';
import { command, type RunContext } from '@/lib/core/ex/command';
import { type Completer, completerNamed, type Completion, type Completions } from '@/lib/core/ex/completer';
import { fail } from '@/lib/core/i18n/errors';
import { protectText } from '@/lib/core/keys/protected-text';
import { viewedAddress } from '@/lib/core/text/viewed-address';
import type { OverlayChunk } from '@/lib/ui/overlay/overlay.frame';
import { asUrl } from './address';
import { goHere, goInTabs, goInWindow } from './go.background';
import { runJavascriptUrl } from './javascript-url.background';
import { homepage } from './options.commands';
import { completeSessionName, openSession, withSessions } from './open-session.background';
import { AddressResolver, type OpenDestination } from './resolve';
import { inOwnLetters } from './own-letters';

/**
 * An argument that takes the rest of the line. Page text in it stays protected, so that the resolver can distinguish
 * page text from typed text.
 */
function addressArg(complete: Completer): Arg<string | undefined> {
  return { read: (reader) => reader.rest(), swallows: 'all', optional: true, complete };
}

function destinationsOf(text: string | undefined, { config, tab }: RunContext<unknown>): OpenDestination[] {
  return new AddressResolver(config, tab.url).resolveAll(text ?? '');
}

const completeAddress = completerNamed('url');

/**
 * Puts `-switch` before each open tab's address, so that choosing the item switches to the tab instead of opening the
 * page again.
 */
function withSwitchFlag(found: Completions): Completions {
  if (found.offset) return found;
  const addFlag = (item: Completion): Completion =>
    item.icon === 'tab' ? { ...item, value: `-switch ${item.value}` } : item;
  const more = found.more?.bind(found);
  return { ...found, items: found.items.map(addFlag), more: more && (async () => withSwitchFlag(await more())) };
}

const completeAddressOrTab: Completer = async (request) => {
  if (request.args.session) return completeSessionName(request);
  const found = await completeAddress(request);
  return request.args.switch ? found : withSessions(withSwitchFlag(found), request);
};

const args = { switch: flag(), session: flag(), address: addressArg(completeAddressOrTab) };

async function runOpenCommand(
  context: RunContext<{ switch?: boolean; session?: boolean; address?: string }>,
  newTab: boolean,
): Promise<void> {
  const { tab, bang } = context;
  if (context.args.session) return openSession(context.args.address?.trim() ?? '', context);
  // Only a typed URL can run as a script: page text is protected, so it never matches `javascript:`.
  if (!newTab && /^javascript:\S/i.test(context.args.address ?? ''))
    return runJavascriptUrl(context.args.address ?? '', context);
  const destinations = destinationsOf(context.args.address, context);
  const options = { cause: 'tabopen', invert: bang } as const;
  if (destinations.length === 0) return newTab ? void (await openTab(undefined, tab, options)) : fail('open.nothing');
  const tabs = context.args.switch ? (await listTabsByWindow(tab)).flat() : [];
  const existingTab = tabs.find(({ url }) => url === destinations[0]?.url);
  if (!existingTab) return newTab ? goInTabs(destinations, tab, options) : goHere(destinations, tab);
  await showTab(existingTab, tab);
  await goInTabs(destinations.slice(1), existingTab, { active: false });
}

export const open = command({
  name: 'o[pen]',
  leaves: true,
  args,
  run: (context) => runOpenCommand(context, context.newTab),
});

export const tabopen = command({
  name: 'tabopen',
  aliases: ['t', 'to[pen]', 'tabop[e]', 'tabe[dit]'],
  bang: true,
  leaves: true,
  args,
  run: (context) => runOpenCommand(context, true),
});

export const winopen = command({
  name: 'wino[pen]',
  aliases: ['wo[pen]'],
  leaves: 'browserChooses',
  args: { private: flag(), address: addressArg(completeAddress) },
  async run(context) {
    const destinations = destinationsOf(context.args.address, context);
    await goInWindow(destinations, !!context.args.private || context.tab.incognito);
  },
});

export const put = command({
  name: 'pu[t]',
  leaves: true,
  async run({ config, register, tab, newTab }) {
    const text = (await paste(register, tab, newTab ? 'tab put' : 'put')).trim();
    const lines = text.split(/\s*\n\s*/);
    const resolver = new AddressResolver(config, tab.url);
    const parts = lines.every(asUrl) ? lines : [text.replace(/\s+/g, ' ')];
    const destinations = parts.map((part) => resolver.resolve(protectText(part)));
    await (newTab ? goInTabs(destinations, tab, { cause: 'paste' }) : goHere(destinations, tab));
  },
});

export const editurl = command({
  name: 'editurl',
  unrepeatable: true,
  run(context) {
    const text = `${context.newTab ? 'tabopen' : 'open'} ${protectText(inOwnLetters(viewedAddress(context.tab.url)))}`;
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
