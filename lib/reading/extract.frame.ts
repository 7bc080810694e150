import { Readability } from '@mozilla/readability';
import { chunk } from '@/lib/frame/chunk';
import { fail } from '@/lib/i18n/errors';
import type { Article } from './reader.background';

/** Less text than this is a caption or a form's labels. */
const SHORTEST = 140;

export const extract = chunk('extract', () => ({
  extract(): Article {
    // Readability takes apart the document that it is given.
    const found = document.body && new Readability(document.cloneNode(true) as Document).parse();
    if (!found?.content || (found.textContent ?? '').trim().length < SHORTEST) fail('reader.noArticle');
    return {
      url: location.href,
      title: found.title ?? '',
      byline: found.byline ?? '',
      lang: found.lang ?? '',
      dir: found.dir ?? '',
      html: found.content,
    };
  },
}));

export type ExtractChunk = typeof extract;
