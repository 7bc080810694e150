import * as z from 'zod/mini';
import { loadUrl } from '@/lib/browser/tabs/open.background';
import { executeAndReport } from '@/lib/core/dispatch/dispatch.background';
import { readPreviousPage, waitForPage } from '@/lib/core/dispatch/wait-for-page.background';
import { message } from '@/lib/core/messaging/message.background';
import { createHandover } from './handover.background';

const text = z.string();
const article = z.object({
  url: text,
  title: text,
  byline: text,
  lang: text,
  dir: text,
  html: text,
  /** How many characters, besides white space, the user had scrolled past. */
  place: z.optional(z.number()),
  /** The URLs of the neighbouring pages. */
  next: z.optional(text),
  previous: z.optional(text),
});

/** Every field comes from the web page and is untrusted. `html` is not sanitised. */
export type Article = z.output<typeof article>;

export const { handOver, take: takeArticle } = createHandover('reader', article);

const PAGE_LOAD_PATIENCE_MS = 10_000;

/** Loads another page in the reader's tab, and opens the reader on it. */
export const readOn = message({
  name: 'reader.readOn',
  from: 'pages',
  input: z.string().check(z.regex(/^https?:/)),
  async handle(url, { tab }) {
    const from = await readPreviousPage(tab.id);
    await loadUrl(url, tab);
    const page = await waitForPage(tab.id, { from, patience: PAGE_LOAD_PATIENCE_MS });
    // The user may have gone back, or the page may not have loaded.
    if (page && /^https?:/.test(page.tab.url ?? ''))
      await executeAndReport({ ex: 'reader' }, { ...page, category: 'command' });
  },
});
