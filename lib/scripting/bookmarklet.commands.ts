import { browser } from 'wxt/browser';
import { restOfLine } from '@/lib/ex/args';
import { command, type Context } from '@/lib/ex/command';
import { suggestion } from '@/lib/ex/near';
import { clip } from '@/lib/ex/reader';
import { fail } from '@/lib/i18n/errors';
import { protect } from '@/lib/keys/literal';
import { patiently } from '@/lib/prompt/prompt.background';
import { bookmarkletSource, sourceOf } from './code';
import { requireScripts, runInPage, textOfOutcome } from './world.background';

async function bookmarklets(): Promise<{ title: string; url: string }[]> {
  type Node = { title: string; url?: string; children?: Node[] };
  const within = (node: Node): Node[] => [node, ...(node.children ?? []).flatMap(within)];
  const all = (await browser.bookmarks.getTree()).flatMap(within);
  return all.flatMap(({ title, url }) => (url?.startsWith('javascript:') ? { title, url } : []));
}

/** Runs a `javascript:` URL in a tab's top frame, with that page's rights and no more. */
export async function runBookmarklet(url: string, context: Pick<Context, 'tab' | 'release'>): Promise<void> {
  await requireScripts(context.tab);
  textOfOutcome(
    await patiently(context, runInPage({ tab: context.tab, frameId: 0 }, sourceOf(bookmarkletSource(url)), 'script')),
  );
}

export const bookmarklet = command({
  name: 'bookmarklet',
  args: {
    title: restOfLine(async () => ({
      items: (await bookmarklets()).map(({ title, url }) => ({
        value: protect(title),
        label: title,
        description: clip(url),
      })),
    })),
  },
  async run(context) {
    const { title } = context.args;
    const all = await bookmarklets();
    const near = suggestion(
      title,
      all.map((each) => each.title),
    );
    const found = all.find((each) => each.title.toLowerCase() === title.toLowerCase());
    await runBookmarklet(found?.url ?? fail('script.noBookmarklet', { title: clip(title), near }), context);
  },
});
