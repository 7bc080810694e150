import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import { message } from '@/lib/messaging/message.background';
import type { Tab } from '@/lib/messaging/tabs.background';
import { store } from '@/lib/storage/store.background';

const text = z.string();
const article = z.object({ url: text, title: text, byline: text, lang: text, dir: text, html: text });

/** All of it is the page's own text, and its HTML is not sanitised. */
export type Article = z.output<typeof article>;

/** Holds an article only while the reader's page loads. */
const waiting = store({ key: 'article', area: 'session', schema: z.nullable(article), initial: null });

export async function handOver(extracted: Article, tab: Tab): Promise<void> {
  await waiting.for(tab).write(extracted);
}

/** Going back keeps the place in the page, and in Firefox is the only way to a local file. */
export async function leaveReader(tab: Tab): Promise<void> {
  const query = new URL(tab.url ?? '').searchParams;
  if (query.has('back')) await browser.tabs.goBack(tab.id);
  else await browser.tabs.update(tab.id, { url: query.get('url') ?? '' });
}

export const takeArticle = message({
  name: 'reader.take',
  from: 'pages',
  input: z.string(),
  async handle(url, { tab }) {
    const found = await waiting.for(tab).read();
    if (found?.url !== url) return null;
    await waiting.for(tab).write(null);
    return found;
  },
});
