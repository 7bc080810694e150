import { BEST_QUALITY, matchQuality } from '@/lib/core/text/page-match';
import type { QueryWord } from '@/lib/core/text/words';
import type { VisitedPage } from './segment';

export interface ScoredPage extends VisitedPage {
  score: number;
}

/**
 * The ranking is exact up to this many matches. With more matches, the cutoff assumes an ever smaller match quality for
 * the remaining pages, so more low-weight pages are skipped.
 */
const MAX_EXACTLY_RANKED_MATCHES = 300;

/** Keeps the `limit` best matches for the words among the pages passed to `offer`. */
export class TopPages {
  hits: ScoredPage[] = [];
  private matchCount = 0;

  constructor(
    private readonly words: QueryWord[],
    private readonly limit: number,
  ) {}

  /** Pages of this weight or less need not be offered. */
  readonly weightCutoff = (): number => {
    const last = this.hits[this.limit - 1];
    if (!last) return -Infinity;
    if (!this.words.length) return last.weight;
    return last.score - BEST_QUALITY * Math.min(1, Math.sqrt(MAX_EXACTLY_RANKED_MATCHES / this.matchCount));
  };

  offer(page: VisitedPage): void {
    const quality = matchQuality(this.words, page);
    if (quality === undefined) return;
    this.matchCount++;
    const score = page.weight + quality;
    if (score <= (this.hits[this.limit - 1]?.score ?? -Infinity)) return;
    // A page that was visited again is in the index twice until the next rebuild.
    if (this.hits.some((hit) => hit.url === page.url && hit.score >= score)) return;
    this.hits = [...this.hits.filter((hit) => hit.url !== page.url), { ...page, score }]
      .sort((a, b) => b.score - a.score)
      .slice(0, this.limit);
  }
}
