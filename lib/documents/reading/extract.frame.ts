import { Readability } from '@mozilla/readability';
import type { PageDirection } from '@/lib/browser/navigation/page-patterns';
import { pageLinkOf } from '@/lib/browser/navigation/pagination.frame';
import { chunk } from '@/lib/core/frame/chunk';
import { fail } from '@/lib/core/i18n/errors';
import { protectCodeBlocks } from './code-blocks.frame';
import { markUnreadBlocks, takePlace } from './place.frame';
import type { Article } from './reader.background';

/** Less text than this is a caption or a form's labels. */
const MIN_ARTICLE_LENGTH = 140;

/** Copies the page, because Readability changes its document. Headings' permalink signs, such as ¶, are removed. */
function copyOfPage(): Document {
  const copy = document.cloneNode(true) as Document;
  markUnreadBlocks(copy);
  protectCodeBlocks(copy);
  for (const link of copy.querySelectorAll(':is(h1, h2, h3, h4, h5, h6, dt) a[href^="#"]'))
    if (/^\s*[¶§#🔗]\s*$/u.test(link.textContent)) link.remove();
  return copy;
}

export const extract = chunk('extract', (frame) => ({
  extract(): Article {
    const found = document.body && new Readability(copyOfPage(), { serializer: (node) => node as Element }).parse();
    if (!found?.content || (found.textContent ?? '').trim().length < MIN_ARTICLE_LENGTH) fail('reader.noArticle');
    const place = takePlace(found.content);
    const urlOfPage = (direction: PageDirection): string | undefined =>
      (pageLinkOf(frame, direction) as Partial<HTMLAnchorElement> | undefined)?.href;
    return {
      url: location.href,
      title: found.title ?? '',
      byline: found.byline ?? '',
      lang: found.lang ?? '',
      dir: found.dir ?? '',
      html: found.content.innerHTML,
      place,
      next: urlOfPage('next'),
      previous: urlOfPage('previous'),
    };
  },
}));

export type ExtractChunk = typeof extract;
