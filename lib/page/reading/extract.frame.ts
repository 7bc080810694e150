import { Readability } from '@mozilla/readability';
import { chunk } from '@/lib/core/frame/chunk';
import { fail } from '@/lib/core/i18n/errors';
import type { Article } from './reader.background';

/** Less text than this is a caption or a form's labels. */
const MIN_ARTICLE_LENGTH = 140;

/** Copies the page, because Readability changes its document. Headings' permalink signs, such as ¶, are removed. */
function copyOfPage(): Document {
  const copy = document.cloneNode(true) as Document;
  for (const link of copy.querySelectorAll(':is(h1, h2, h3, h4, h5, h6, dt) a[href^="#"]'))
    if (/^\s*[¶§#🔗]\s*$/u.test(link.textContent)) link.remove();
  return copy;
}

export const extract = chunk('extract', () => ({
  extract(): Article {
    const found = document.body && new Readability(copyOfPage()).parse();
    if (!found?.content || (found.textContent ?? '').trim().length < MIN_ARTICLE_LENGTH) fail('reader.noArticle');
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
