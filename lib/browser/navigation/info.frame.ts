import { t } from '@/lib/core/i18n/text';
import { withoutTabNumber } from '@/lib/core/text/tab-number';

type PageInfoRows = [name: string, value: string][];

const FEED_TYPE = /^application\/((rss|atom|rdf)\+xml|feed\+json)\b/i;
const MAX_VALUE_LENGTH = 1000;

function generalRows(): PageInfoRows {
  const [timing] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  const bytes = timing?.decodedBodySize;
  return [
    [t('pageinfo.title'), withoutTabNumber(document.title)],
    [t('pageinfo.url'), location.href],
    [t('pageinfo.canonical'), document.querySelector<HTMLLinkElement>('link[rel~=canonical i]')?.href ?? ''],
    [t('pageinfo.referrer'), document.referrer],
    [t('pageinfo.type'), document.contentType],
    [t('pageinfo.encoding'), document.characterSet],
    [t('pageinfo.language'), document.documentElement.getAttribute('lang') ?? ''],
    [t('pageinfo.size'), bytes ? t('pageinfo.bytes', { bytes: bytes.toLocaleString() }) : ''],
    [t('pageinfo.mode'), t(document.compatMode === 'BackCompat' ? 'pageinfo.quirks' : 'pageinfo.standards')],
  ];
}

function feedRows(): PageInfoRows {
  return [...document.querySelectorAll<HTMLLinkElement>('link[href]:is([rel~=alternate i],[rel~=feed i])')]
    .filter(({ type, relList }) => FEED_TYPE.test(type.trim()) || relList.contains('feed'))
    .map(({ title, type, href }) => [title || type, href]);
}

function metaTagRows(): PageInfoRows {
  return [...document.querySelectorAll('meta')].map((tag) => [
    tag.name || (tag.getAttribute('property') ?? tag.getAttribute('itemprop') ?? tag.httpEquiv),
    tag.content,
  ]);
}

/** The rows of `:pageinfo`, by the letter of their section. */
export function readPageInfo(): Record<'g' | 'f' | 'm', PageInfoRows> {
  const dropEmptyAndTruncate = (rows: PageInfoRows): PageInfoRows =>
    rows.filter(([, value]) => value).map(([name, value]) => [name, value.slice(0, MAX_VALUE_LENGTH)]);
  return {
    g: dropEmptyAndTruncate(generalRows()),
    f: dropEmptyAndTruncate(feedRows()),
    m: dropEmptyAndTruncate(metaTagRows()),
  };
}
