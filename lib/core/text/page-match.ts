import { type CaseRule, MatchKind, matchKindOf, parseQueryWords, type QueryWord } from './words';

export interface MatchablePage {
  url: string;
  title: string;
}

/** Weights and qualities are base-2 logarithms: one more is worth as much as twice the visits, or half the age. */
export const BEST_QUALITY = 6;

const TITLE_SCORES = {
  [MatchKind.inside]: 0,
  [MatchKind.wordStart]: 2.5,
  [MatchKind.wholeWord]: 3,
  [MatchKind.textStart]: 3.5,
};
const ADDRESS_SCORES = {
  [MatchKind.inside]: 0,
  [MatchKind.wordStart]: 2,
  [MatchKind.wholeWord]: 2.5,
  [MatchKind.textStart]: 5,
};
const WEB_PREFIX = /^https?:\/\/(www\.)?/i;
/** Text past this length is usually a tracking token or encoded data, which would match any short word. */
const MAX_SEARCHED_LENGTH = 400;
const DAY_MS = 86_400_000;

function decodeForDisplay(url: string): string {
  if (!url.includes('%')) return url;
  try {
    // Escaped controls and direction marks stay escaped, since they could make one address look like another.
    return decodeURI(url).replace(/[\p{Cc}\p{Cf}]/gu, encodeURIComponent);
  } catch {
    return url;
  }
}

/** The URL as it is matched and shown: decoded, and without `http://`, `https://` and `www.`. */
export function addressOf(url: string): string {
  return decodeForDisplay(url.replace(WEB_PREFIX, '').replace(/^([^/]+)\/$/, '$1')).slice(0, MAX_SEARCHED_LENGTH);
}

export function titleOf(page: MatchablePage): string {
  return page.title.slice(0, MAX_SEARCHED_LENGTH);
}

/** The words to look for in pages. A typed or pasted URL is shortened in the same way as the pages' addresses. */
export function queryOf(typed: string, rule?: CaseRule): QueryWord[] {
  return parseQueryWords(typed.replace(/\S+/g, addressOf), rule);
}

/** From 0 to `BEST_QUALITY`, or undefined unless each word is in the page's title or address. */
export function matchQuality(words: QueryWord[], page: MatchablePage): number | undefined {
  if (!words.length) return 0;
  const address = addressOf(page.url);
  const title = titleOf(page);
  let sum = 0;
  for (const word of words) {
    const inAddress = matchKindOf(word, address);
    const inTitle = matchKindOf(word, title);
    if (inAddress === undefined && inTitle === undefined) return undefined;
    sum += Math.max(ADDRESS_SCORES[inAddress ?? MatchKind.inside], TITLE_SCORES[inTitle ?? MatchKind.inside]);
  }
  // Other things being equal, a site's front page is likelier to be meant than a page deep inside it.
  const brevity = 20 / (20 + address.length);
  return sum / words.length + brevity;
}

/** The pages that contain every word, best first. Pages with equal scores keep their order. */
export function rankPages<T extends MatchablePage>(
  words: QueryWord[],
  pages: T[],
  weightOf: (page: T) => number = () => 0,
): T[] {
  return pages
    .flatMap((page) => {
      const quality = matchQuality(words, page);
      return quality === undefined ? [] : [{ page, score: quality + weightOf(page) }];
    })
    .sort((a, b) => b.score - a.score)
    .map(({ page }) => page);
}

/** A page's weight from how often and how recently it was used. */
export function frecency(uses: number, lastUse: number, now: number): number {
  return Math.log2(1 + uses) - Math.log2(1 + Math.max(0, now - lastUse) / DAY_MS) / 2;
}
