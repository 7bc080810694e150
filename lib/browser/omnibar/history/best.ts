import { BEST_QUALITY, qualityOf } from '@/lib/core/text/page-match';
import type { Word } from '@/lib/core/text/words';
import type { Visited } from './segment';

export interface Hit extends Visited {
  score: number;
}

/** Up to this many matches the ranking is exact. Beyond, light pages get less and less benefit of the doubt. */
const THOROUGH_MATCHES = 300;

/** The best pages for some words, among those offered so far. */
export class Best {
  hits: Hit[] = [];
  private matches = 0;

  constructor(
    private readonly words: Word[],
    private readonly limit: number,
  ) {}

  /** Pages of this weight or less need not be offered. */
  readonly floor = (): number => {
    const last = this.hits[this.limit - 1];
    if (!last) return -Infinity;
    if (!this.words.length) return last.weight;
    return last.score - BEST_QUALITY * Math.min(1, Math.sqrt(THOROUGH_MATCHES / this.matches));
  };

  offer(page: Visited): void {
    const quality = qualityOf(this.words, page);
    if (quality === undefined) return;
    this.matches++;
    const score = page.weight + quality;
    if (score <= (this.hits[this.limit - 1]?.score ?? -Infinity)) return;
    // A page that was visited again is in the index twice until the next rebuild.
    if (this.hits.some((hit) => hit.url === page.url && hit.score >= score)) return;
    this.hits = [...this.hits.filter((hit) => hit.url !== page.url), { ...page, score }]
      .sort((a, b) => b.score - a.score)
      .slice(0, this.limit);
  }
}
