import { browser } from 'wxt/browser';
import { restOfLine } from '@/lib/core/ex/args';
import { command } from '@/lib/core/ex/command';
import { didYouMean } from '@/lib/core/ex/did-you-mean';
import { fail } from '@/lib/core/i18n/errors';
import { protectText } from '@/lib/core/keys/protected-text';
import { shortenForMessage } from '@/lib/core/text/shorten';
import { runBookmarklet } from './bookmarklet.background';

async function listBookmarklets(): Promise<{ title: string; url: string }[]> {
  type BookmarkNode = { title: string; url?: string; children?: BookmarkNode[] };
  const withDescendants = (node: BookmarkNode): BookmarkNode[] => [
    node,
    ...(node.children ?? []).flatMap(withDescendants),
  ];
  const all = (await browser.bookmarks.getTree()).flatMap(withDescendants);
  return all.flatMap(({ title, url }) => (url?.startsWith('javascript:') ? { title, url } : []));
}

export const bookmarklet = command({
  name: 'bookmarklet',
  args: {
    title: restOfLine(async () => ({
      items: (await listBookmarklets()).map(({ title, url }) => ({
        value: protectText(title),
        label: title,
        description: shortenForMessage(url),
      })),
    })),
  },
  async run(context) {
    const { title } = context.args;
    const all = await listBookmarklets();
    const near = didYouMean(
      title,
      all.map((each) => each.title),
    );
    const found = all.find((each) => each.title.toLowerCase() === title.toLowerCase());
    await runBookmarklet(
      found?.url ?? fail('script.noBookmarklet', { title: shortenForMessage(title), near }),
      context,
    );
  },
});
