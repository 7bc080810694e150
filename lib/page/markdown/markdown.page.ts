import { element } from '@/lib/core/frame/surface.frame';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { insist } from '@/lib/core/messaging/send';
import { decodeText } from '@/lib/core/rc/decode';
import { articleView, ID_PREFIX } from '@/lib/page/reading/article.page';
import {
  clickedLink,
  decoded,
  fetchSource,
  fileName,
  prepareArticlePage,
  remembered,
  source,
  sourceLink,
} from '@/lib/page/reading/viewer.page';
import type { PageText, takeText } from './markdown.background';
import { renderMarkdown } from './render';

const MARKDOWN_FILE = /\.(md|markdown|mdown|mkd)$/i;

async function download(): Promise<PageText> {
  const response = await fetchSource();
  const type = response.headers.get('content-type') ?? '';
  if (/^(text\/html|image|audio|video|application\/pdf)/i.test(type)) fail('markdown.otherType', { type });
  return { url: source(), text: decodeText(new Uint8Array(await response.arrayBuffer()), type), isFile: true };
}

/** A reload reads a file anew, where that can be done, so that its author sees what has changed. */
async function read(): Promise<PageText> {
  const fresh = await insist<typeof takeText>('markdown.take', source()).catch(() => null);
  const kept = remembered(fresh);
  if (!kept) return download();
  return fresh || !kept.isFile ? kept : download().catch(() => kept);
}

/** The files of one site's documentation link to each other, and stay rendered. */
function followToMarkdown(event: MouseEvent): void {
  const link = clickedLink(event);
  if (!link?.closest('.article') || !MARKDOWN_FILE.test(link.pathname)) return;
  if (link.origin !== URL.parse(source())?.origin) return;
  event.preventDefault();
  const query = new URLSearchParams(location.search);
  query.set('url', link.href);
  query.delete('back');
  location.assign(`?${query}`);
}

export async function showMarkdown(): Promise<void> {
  const view = await read()
    .then((found) => (remembered(found), articleView(renderMarkdown(found.text), source())))
    .catch((error: unknown) => element('p', 'problem', messageOf(error)));
  await prepareArticlePage();
  for (const block of view.children) block.setAttribute('dir', 'auto');
  document.title = view.querySelector('h1')?.textContent.trim() || fileName();
  document.body.append(element('main', '', element('header', '', sourceLink(decoded(source()))), view));
  document.addEventListener('click', followToMarkdown);

  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  const anchor = decoded(URL.parse(source())?.hash.slice(1) ?? '');
  if (anchor && navigation?.type === 'navigate') document.getElementById(ID_PREFIX + anchor)?.scrollIntoView();
}
