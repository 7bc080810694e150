import { browser } from 'wxt/browser';
import { restOfLine } from '@/lib/core/ex/args';
import { command } from '@/lib/core/ex/command';
import { suggestion } from '@/lib/core/ex/near';
import { fail } from '@/lib/core/i18n/errors';
import { protect } from '@/lib/core/keys/literal';
import { clip } from '@/lib/core/text/clip';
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
        value: protect(title),
        label: title,
        description: clip(url),
      })),
    })),
  },
  async run(context) {
    const { title } = context.args;
    const all = await listBookmarklets();
    const near = suggestion(
      title,
      all.map((each) => each.title),
    );
    const found = all.find((each) => each.title.toLowerCase() === title.toLowerCase());
    await runBookmarklet(found?.url ?? fail('script.noBookmarklet', { title: clip(title), near }), context);
  },
});
