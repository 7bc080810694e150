import { element } from '@/lib/core/frame/surface.frame';
import { t } from '@/lib/core/i18n/text';
import { sendWithRetry } from '@/lib/core/messaging/send';
import { renderArticle } from './article.page';
import type { Article, takeArticle } from './reader.background';
import { keepInHistoryState, prepareArticlePage, sourceLink, sourceUrl } from './viewer.page';

const WORDS_PER_MINUTE = 230;

function render({ title, byline, lang, dir, html }: Article, header: HTMLElement): HTMLElement {
  const view = renderArticle(html, sourceUrl());
  const words = [...new Intl.Segmenter(undefined, { granularity: 'word' }).segment(view.textContent.slice(0, 1e6))];
  const minutes = Math.ceil(words.filter(({ isWordLike }) => isWordLike).length / WORDS_PER_MINUTE);
  const heading = element('h1', '', title);
  for (const part of [heading, view]) Object.assign(part, { lang, dir: dir || 'auto' });
  header.append(heading, element('p', '', [byline, t('reader.minutes', { minutes })].filter(Boolean).join(' · ')));
  document.title = title;
  return view;
}

export async function showReader(): Promise<void> {
  const article = keepInHistoryState(
    await sendWithRetry<typeof takeArticle>('reader.take', sourceUrl()).catch(() => null),
  );
  await prepareArticlePage();
  const header = element('header', '', sourceLink(URL.parse(sourceUrl())?.host || sourceUrl()));
  document.body.append(
    element('main', '', header, article ? render(article, header) : element('p', '', t('reader.gone'))),
  );
}
