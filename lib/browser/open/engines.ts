import { table } from '@/lib/core/config/config';

export interface SearchEngine {
  /** A template, as `fillTemplate` takes it. */
  url: string;
  /** The template that gives suggestions, in OpenSearch's JSON. */
  suggest?: string;
  description?: string;
}

/** By keyword. */
export const searchEngines = table<SearchEngine>('searchengines');
