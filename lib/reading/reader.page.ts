import { element } from '@/lib/frame/surface.frame';
import { t } from '@/lib/i18n/text';
import { insist } from '@/lib/messaging/send';
import { enableKeys } from '@/lib/pages/keys.page';
import { articleView, safeUrl } from './article.page';
import type { Article, takeArticle } from './reader.background';

const WORDS_A_MINUTE = 230;
const query = new URLSearchParams(location.search);
const source = query.get('url') ?? '';
const original = safeUrl(source, source);

/** The article stays with this entry of the tab's history, so that going back to it and reloading work. */
function remembered(fresh: Article | null): Article | null {
  const article = fresh ?? (history.state as Article | null);
  history.replaceState(article, '');
  return article;
}

function render({ title, byline, lang, dir, html }: Article, header: HTMLElement): HTMLElement {
  const view = articleView(html, source);
  const words = [...new Intl.Segmenter(undefined, { granularity: 'word' }).segment(view.textContent.slice(0, 1e6))];
  const minutes = Math.ceil(words.filter(({ isWordLike }) => isWordLike).length / WORDS_A_MINUTE);
  const heading = element('h1', '', title);
  for (const part of [heading, view]) Object.assign(part, { lang, dir: dir || 'auto' });
  header.append(heading, element('p', '', [byline, t('reader.minutes', { minutes })].filter(Boolean).join(' · ')));
  document.title = title;
  return view;
}

/** A link within the article moves without a step in the history, so one step back always leaves the reader. */
function followInPlace(event: MouseEvent): void {
  const anchor = (event.target as Element).closest('a[href^="#"]')?.getAttribute('href');
  if (!anchor) return;
  event.preventDefault();
  const article = history.state as Article | null;
  location.replace(anchor);
  remembered(article);
}

export async function showReader(): Promise<void> {
  if (query.has('dark')) for (const { style } of [document.documentElement, document.body]) style.colorScheme = 'dark';
  const article = remembered(await insist<typeof takeArticle>('reader.take', source).catch(() => null));
  // The article and the keys come together: keys typed ahead need something to scroll, and later ones someone to hear them.
  await new Promise((resolve) => {
    document.head.addEventListener('load', resolve, { capture: true, once: true });
    enableKeys();
  });
  const link = element('a', '', URL.parse(source)?.host || source);
  if (original) link.href = original;
  const header = element('header', '', link);
  document.body.append(
    element('main', '', header, article ? render(article, header) : element('p', '', t('reader.gone'))),
  );
  document.addEventListener('click', followInPlace);
}
