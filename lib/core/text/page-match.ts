import { Fit, fitOf, wordsOf, type CaseRule, type Word } from './words';

export interface Page {
  url: string;
  title: string;
}

/** Weights and qualities are doublings: one more is worth as much as twice the visits, or half the age. */
export const BEST_QUALITY = 6;

const IN_TITLE = { [Fit.inside]: 0, [Fit.wordStart]: 2.5, [Fit.wholeWord]: 3, [Fit.textStart]: 3.5 };
const IN_ADDRESS = { [Fit.inside]: 0, [Fit.wordStart]: 2, [Fit.wholeWord]: 2.5, [Fit.textStart]: 5 };
const WEB_PREFIX = /^https?:\/\/(www\.)?/i;
/** What lies beyond is a tracking token or a dump, which would match any short word. */
const SEARCHED_LENGTH = 400;
const DAY = 86_400_000;

function decoded(url: string): string {
  if (!url.includes('%')) return url;
  try {
    // Escaped controls and direction marks stay escaped, since they could make one address look like another.
    return decodeURI(url).replace(/[\p{Cc}\p{Cf}]/gu, encodeURIComponent);
  } catch {
    return url;
  }
}

/** The URL as it is matched and shown: readable, and without the start that nearly all of them share. */
export function addressOf(url: string): string {
  return decoded(url.replace(WEB_PREFIX, '').replace(/^([^/]+)\/$/, '$1')).slice(0, SEARCHED_LENGTH);
}

export function titleOf(page: Page): string {
  return page.title.slice(0, SEARCHED_LENGTH);
}

/** The words to look for in pages. A typed or pasted URL is reduced the way that their addresses are. */
export function queryOf(typed: string, rule?: CaseRule): Word[] {
  return wordsOf(typed.replace(/\S+/g, addressOf), rule);
}

/** From 0 to `BEST_QUALITY`, or undefined unless each word is in the page's title or address. */
export function qualityOf(words: Word[], page: Page): number | undefined {
  if (!words.length) return 0;
  const address = addressOf(page.url);
  const title = titleOf(page);
  let sum = 0;
  for (const word of words) {
    const inAddress = fitOf(word, address);
    const inTitle = fitOf(word, title);
    if (inAddress === undefined && inTitle === undefined) return undefined;
    sum += Math.max(IN_ADDRESS[inAddress ?? Fit.inside], IN_TITLE[inTitle ?? Fit.inside]);
  }
  // Other things being equal, a site's front page is likelier to be meant than a page deep inside it.
  const brevity = 20 / (20 + address.length);
  return sum / words.length + brevity;
}

/** The pages that hold every word, best first. Equals keep their order. */
export function rank<T extends Page>(words: Word[], pages: T[], weightOf: (page: T) => number = () => 0): T[] {
  return pages
    .flatMap((page) => {
      const quality = qualityOf(words, page);
      return quality === undefined ? [] : [{ page, score: quality + weightOf(page) }];
    })
    .sort((a, b) => b.score - a.score)
    .map(({ page }) => page);
}

/** How much a page counts for how often and how lately it was used. */
export function frecency(uses: number, lastUse: number, now: number): number {
  return Math.log2(1 + uses) - Math.log2(1 + Math.max(0, now - lastUse) / DAY) / 2;
}
