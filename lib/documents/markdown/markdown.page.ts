import { element } from '@/lib/core/frame/surface.frame';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { sendWithRetry } from '@/lib/core/messaging/send';
import { decodeText } from '@/lib/core/rc/decode';
import { ID_PREFIX, renderArticle } from '@/lib/documents/reading/article.page';
import {
  clickedLink,
  fetchSource,
  keepInHistoryState,
  prepareArticlePage,
  sourceFileName,
  sourceLink,
  sourceUrl,
  tryDecodeUri,
} from '@/lib/documents/reading/viewer.page';
import type { MarkdownSource, takeText } from './markdown.background';
import { renderMarkdown } from './render';

const MARKDOWN_FILE = /\.(md|markdown|mdown|mkd)$/i;

async function download(): Promise<MarkdownSource> {
  const response = await fetchSource();
  const type = response.headers.get('content-type') ?? '';
  if (/^(text\/html|image|audio|video|application\/pdf)/i.test(type)) fail('markdown.otherType', { type });
  return { url: sourceUrl(), text: decodeText(new Uint8Array(await response.arrayBuffer()), type), isFile: true };
}

/** On a reload, fetches the file again if possible, so that its author sees their changes. */
async function loadMarkdown(): Promise<MarkdownSource> {
  const fresh = await sendWithRetry<typeof takeText>('markdown.take', sourceUrl()).catch(() => null);
  const kept = keepInHistoryState(fresh);
  if (!kept) return download();
  return fresh || !kept.isFile ? kept : download().catch(() => kept);
}

/** Opens a link to another Markdown file of the same origin in this viewer, so that the file is rendered too. */
function followMarkdownLink(event: MouseEvent): void {
  const link = clickedLink(event);
  if (!link?.closest('.article') || !MARKDOWN_FILE.test(link.pathname)) return;
  if (link.origin !== URL.parse(sourceUrl())?.origin) return;
  event.preventDefault();
  const query = new URLSearchParams(location.search);
  query.set('url', link.href);
  query.delete('back');
  location.assign(`?${query}`);
}

export async function showMarkdown(): Promise<void> {
  const view = await loadMarkdown()
    .then((found) => {
      keepInHistoryState(found);
      return renderArticle(renderMarkdown(found.text), sourceUrl());
    })
    .catch((error: unknown) => element('p', 'problem', messageOf(error)));
  await prepareArticlePage();
  for (const block of view.children) block.setAttribute('dir', 'auto');
  document.title = view.querySelector('h1')?.textContent.trim() || sourceFileName();
  document.body.append(element('main', '', element('header', '', sourceLink(tryDecodeUri(sourceUrl()))), view));
  document.addEventListener('click', followMarkdownLink);

  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  const anchor = tryDecodeUri(URL.parse(sourceUrl())?.hash.slice(1) ?? '');
  if (anchor && navigation?.type === 'navigate') document.getElementById(ID_PREFIX + anchor)?.scrollIntoView();
}
