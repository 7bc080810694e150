import * as z from 'zod/mini';
import { fillTemplate } from '@/lib/browser/open/template';
import { fail } from '@/lib/core/i18n/errors';

const PATIENCE = 2000;
const LONGEST = 200;

/** OpenSearch's form: the terms, then the suggestions, then anything. */
const answer = z.tuple([z.unknown(), z.array(z.string())], z.unknown());

/** What an engine suggests for some terms. The request carries no cookies, and is not cached. */
export async function fetchSuggestions(
  keyword: string,
  template: string,
  terms: string,
  signal: AbortSignal,
): Promise<string[]> {
  try {
    const response = await fetch(fillTemplate(template, terms), {
      credentials: 'omit',
      cache: 'no-store',
      referrerPolicy: 'no-referrer',
      signal: AbortSignal.any([signal, AbortSignal.timeout(PATIENCE)]),
    });
    // Some engines answer in a legacy encoding, which `json()` would read as UTF-8.
    const charset = /charset="?([\w-]+)/i.exec(response.headers.get('content-type') ?? '')?.[1];
    const [, suggestions] = answer.parse(JSON.parse(new TextDecoder(charset).decode(await response.arrayBuffer())));
    return suggestions.filter((text) => text.trim() && text.length <= LONGEST);
  } catch {
    fail('omnibar.noSuggestions', { keyword });
  }
}
