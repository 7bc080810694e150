import { table } from '@/lib/core/config/config';

export interface SearchEngine {
  /** The URL template for a search, in the syntax of `fillTemplate`. */
  url: string;
  /** The URL template for suggestions, which the engine returns as OpenSearch JSON. */
  suggest?: string;
  description?: string;
}

/** The search engines, keyed by keyword. */
export const searchEngines = table<SearchEngine>('searchengines');
