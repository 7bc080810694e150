import { element } from '@/lib/core/frame/surface.frame';
import { t } from '@/lib/core/i18n/text';
import { sendAndForget, sendWithRetry } from '@/lib/core/messaging/send';
import { renderArticle } from './article.page';
import type { Article, readOn, takeArticle } from './reader.background';
import { safeUrl } from './safe-url';
import { clickedLink, keepInHistoryState, prepareArticlePage, sourceLink, sourceUrl } from './viewer.page';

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

/** Links to the neighbouring pages, which `]]` and `[[` find by their `rel`. They stay in the reader. */
function pageLinks(article: Article): HTMLElement {
  const links = (['previous', 'next'] as const).flatMap((rel) => {
    const href = safeUrl(article[rel] ?? '', article.url) ?? '';
    const isOtherPage = /^https?:/.test(href) && href.split('#')[0] !== article.url.split('#')[0];
    return isOtherPage ? Object.assign(element('a', '', t(`reader.${rel}`)), { href, rel }) : [];
  });
  const bar = element('nav', '', ...links);
  bar.addEventListener('click', (event) => {
    const link = clickedLink(event);
    if (!link) return;
    event.preventDefault();
    sendAndForget<typeof readOn>('reader.readOn', link.href);
  });
  return bar;
}

/** Scrolls to the text that has `place` characters, besides white space, before it. */
function scrollToPlace(view: Element, place: number): void {
  const walker = document.createTreeWalker(view, NodeFilter.SHOW_TEXT);
  for (let passed = 0, node; (node = walker.nextNode() as Text | null);) {
    passed += node.data.replace(/\s/g, '').length;
    if (passed > place) return node.parentElement?.scrollIntoView({ behavior: 'instant' });
  }
}

export async function showReader(): Promise<void> {
  const fresh = await sendWithRetry<typeof takeArticle>('reader.take', sourceUrl()).catch(() => null);
  const article = keepInHistoryState(fresh);
  await prepareArticlePage();
  const header = element('header', '', sourceLink(URL.parse(sourceUrl())?.host || sourceUrl()));
  const view = article ? render(article, header) : element('p', '', t('reader.gone'));
  document.body.append(element('main', '', header, view, ...(article ? [pageLinks(article)] : [])));
  if (fresh?.place) scrollToPlace(view, fresh.place);
}
