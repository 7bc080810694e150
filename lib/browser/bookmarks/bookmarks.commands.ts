import { browser } from 'wxt/browser';
import { toPageCompletion } from '@/lib/browser/omnibar/item';
import { completePage } from '@/lib/browser/omnibar/omnibar.background';
import { asUrl } from '@/lib/browser/open/address';
import { goHere, goInTabs } from '@/lib/browser/open/go.background';
import { integer, optional, restOfLine, text, valueFlag, word } from '@/lib/core/ex/args';
import { command, type RunContext } from '@/lib/core/ex/command';
import { completer } from '@/lib/core/ex/completer';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { queryOf, rankPages } from '@/lib/core/text/page-match';
import { shortenForMessage } from '@/lib/core/text/shorten';
import { viewedAddress } from '@/lib/core/text/viewed-address';
import { wildcase } from '@/lib/ui/completion/completion.commands';
import { type BrowserBookmark, readBookmarks, searchBookmarks } from './bookmarks.background';
import { changeTags, hasTags, joinTitle, parseTags, splitTitle } from './tags';

const MAX_SEARCH_RESULTS = 50;

const completeBookmark = completer('bookmark', async ({ text: typed, caseRule }) => {
  const words = queryOf(typed, caseRule);
  const found = await searchBookmarks(words, MAX_SEARCH_RESULTS);
  return { items: found.map((page) => toPageCompletion(page, 'bookmark')), matched: true, words };
});

const tags = valueFlag(
  word(parseTags, async ({ text: typed }) => {
    const all = new Set((await readBookmarks()).flatMap(({ title }) => splitTitle(title).tags));
    return { items: [...all].sort().map((value) => ({ value })), offset: /^(.*,)?-?/.exec(typed)?.[0].length };
  }),
);

function typedOrCurrentUrl(typed: string | undefined, { tab }: RunContext<unknown>): string {
  return typed ? (asUrl(typed) ?? fail('bookmark.noUrl', { text: shortenForMessage(typed) })) : viewedAddress(tab.url);
}

async function findBookmarksByUrl(url: string): Promise<BrowserBookmark[]> {
  return (await readBookmarks()).filter((bookmark) => bookmark.url === url);
}

async function removeBookmarks(bookmarks: BrowserBookmark[], url: string): Promise<string> {
  for (const { id } of bookmarks) await browser.bookmarks.remove(id);
  return t('bookmark.removed', { url: shortenForMessage(url) });
}

export const bmark = command({
  name: 'bma[rk]',
  bang: true,
  args: {
    title: valueFlag(text()),
    tags,
    url: optional(restOfLine(completePage)),
  },
  async run(context) {
    const { args, tab, bang } = context;
    const url = typedOrCurrentUrl(args.url, context);
    const existing = await findBookmarksByUrl(url);
    const [first] = existing;
    if (first && bang) return removeBookmarks(existing, url);
    const before = first
      ? splitTitle(first.title)
      : { name: (url === viewedAddress(tab.url) && tab.title) || url, tags: [] };
    const title = joinTitle({ name: args.title ?? before.name, tags: changeTags(before.tags, args.tags ?? []) });
    await (first ? browser.bookmarks.update(first.id, { title }) : browser.bookmarks.create({ url, title }));
    return t(first ? 'bookmark.updated' : 'bookmark.added', { title: shortenForMessage(title) });
  },
});

export const bmarks = command({
  name: 'bmarks',
  bang: true,
  args: { tags, max: valueFlag(integer(1)), words: optional(restOfLine(completeBookmark)) },
  async run(context) {
    const { args } = context;
    const tagged = (await readBookmarks()).filter(({ title }) => hasTags(splitTitle(title).tags, args.tags ?? []));
    const found = rankPages(queryOf(args.words ?? '', context.option(wildcase)), tagged).slice(0, args.max);
    if (found.length === 0) fail('bookmark.none');
    if (context.bang) return goInTabs(found, context.tab, { active: false });
    const rows = found.map(({ title, url }) => [splitTitle(title).name, splitTitle(title).tags.join(', '), url]);
    return { title: t('bookmark.title'), columns: [t('open.title'), t('bookmark.tags'), t('open.address')], rows };
  },
});

export const delbmarks = command({
  name: 'delbm[arks]',
  args: { url: optional(restOfLine(completeBookmark)) },
  async run(context) {
    const url = typedOrCurrentUrl(context.args.url, context);
    const existing = await findBookmarksByUrl(url);
    return existing.length > 0
      ? removeBookmarks(existing, url)
      : fail('bookmark.unknown', { url: shortenForMessage(url) });
  },
});

export const bopen = command({
  name: 'bopen',
  leaves: true,
  args: { words: optional(restOfLine(completeBookmark)) },
  async run(context) {
    const { words = '' } = context.args;
    const [exact] = await findBookmarksByUrl(words);
    const [best] = exact
      ? [exact]
      : await searchBookmarks(queryOf(words, context.option(wildcase)), MAX_SEARCH_RESULTS);
    if (!best) fail('bookmark.none');
    await (context.newTab ? goInTabs([best], context.tab, { cause: 'tabopen' }) : goHere([best], context.tab));
  },
});
