import { requireLinkAllowed } from '@/lib/browser/navigation/open-link.background';
import { completePage } from '@/lib/browser/omnibar/omnibar.background';
import { asUrl } from '@/lib/browser/open/address';
import { textUntilBar, titleAndUrlOf } from '@/lib/browser/tabs/pick.background';
import { type Arg, oneOf, optional, text, valueFlag } from '@/lib/core/ex/args';
import { command, type RunContext } from '@/lib/core/ex/command';
import { withoutRows } from '@/lib/core/ex/completer';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { unprotectText } from '@/lib/core/keys/protected-text';
import { rankPages } from '@/lib/core/text/page-match';
import { shortenForMessage } from '@/lib/core/text/shorten';
import { viewedAddress } from '@/lib/core/text/viewed-address';
import { parseQueryWords } from '@/lib/core/text/words';
import { wildcase } from '@/lib/ui/completion/completion.commands';
import { openPicker } from '@/lib/ui/picker/open.background';
import {
  isQueueable,
  pagesInOrder,
  type QueuedPage,
  type QueueEnd,
  requireQueueable,
  requireRoom,
  withPagesAt,
} from './entries';
import { findQueuedPages } from './list.background';
import { popPage, readWaiting } from './pop.background';
import { readingQueue, removeEntries, undoRemoval } from './stores.background';

/** Page text in this argument stays protected, which tells a link from an address that the user typed. */
const address: Arg<string | undefined> = {
  ...textUntilBar(async (request) => withoutRows(await completePage(request))),
  read: (reader) => reader.untilBar().trim(),
};

type PushContext = RunContext<{ title?: string; address?: string }>;

function pagesToPush({ args, tab, tabs, ranged }: PushContext): QueuedPage[] {
  if (args.address) {
    if (ranged) fail('queue.rangeAndAddress');
    const typed = unprotectText(args.address);
    const url = asUrl(typed) ?? fail('queue.notPage', { url: shortenForMessage(typed) });
    if (typed !== args.address) requireLinkAllowed(url, tab);
    return [{ url, title: args.title ?? '' }];
  }
  const pages = tabs
    .map(titleAndUrlOf)
    .map(({ url, title }) => ({ url: viewedAddress(url), title: args.title ?? title }));
  // A range passes over such tabs as the start page, unless it has no others.
  const queueable = pages.filter(({ url }) => isQueueable(url));
  return queueable.length > 0 ? queueable : pages;
}

async function push(end: QueueEnd, context: PushContext): Promise<string> {
  const pages = pagesToPush(context);
  for (const { url } of pages) requireQueueable(url);
  const queue = await readingQueue.for(context.tab).update((before) => {
    const after = withPagesAt(end, before, pages, Date.now());
    requireRoom(before, after);
    return after;
  });
  const [first] = pages;
  const name =
    first && pages.length === 1
      ? shortenForMessage(first.title || first.url)
      : t('queue.several', { count: pages.length });
  const pushed = t(`queue.pushed.${end}`, { name, count: pagesInOrder(queue).length });
  return context.tab.incognito ? `${pushed} ${t('queue.private')}` : pushed;
}

const pushArgs = { title: valueFlag(text()), address };

export const qpush = command({
  name: 'qpu[sh]',
  range: 'tabs',
  args: pushArgs,
  run: (context) => push('back', context),
});

export const qunshift = command({
  name: 'qun[shift]',
  range: 'tabs',
  args: pushArgs,
  run: (context) => push('front', context),
});

export const qpop = command({
  name: 'qp[op]',
  leaves: true,
  args: { words: textUntilBar(findQueuedPages) },
  async run({ args: { words }, tab, newTab, option }) {
    const pages = words ? pagesInOrder(await readWaiting(tab)) : [];
    const match =
      pages.find(({ url }) => url === words) ?? rankPages(parseQueryWords(words ?? '', option(wildcase)), pages)[0];
    await popPage(match?.url ?? words, tab, newTab ? 'tab' : 'here');
  },
});

export const qclear = command({
  name: 'qc[lear]',
  unrepeatable: true,
  async run({ tab }) {
    const entries = await readWaiting(tab);
    const count = pagesInOrder(entries).length;
    if (count === 0) return t('queue.empty');
    await removeEntries(entries, tab);
    return t('queue.cleared', { count });
  },
});

export const queue = command({
  name: 'queue',
  args: { action: optional(oneOf(['undo'])) },
  async run(context) {
    if (context.args.action) return t('queue.restored', { count: await undoRemoval(context.tab) });
    const pages = pagesInOrder(await readWaiting(context.tab));
    if (pages.length === 0) return t('queue.empty');
    if (await openPicker(context, 'queue')) return undefined;
    return {
      title: t('queue.title'),
      columns: [t('tabs.number'), t('queue.pageTitle'), t('tabs.address')],
      rows: pages.map(({ url, title }, index) => [String(index + 1), title, url]),
    };
  },
});
