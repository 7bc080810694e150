import * as z from 'zod/mini';
import { fillTemplate } from '@/lib/browser/open/template';
import { fail } from '@/lib/core/i18n/errors';

const REQUEST_TIMEOUT_MS = 2000;
const MAX_SUGGESTION_LENGTH = 200;

/** An OpenSearch response: the search terms, the list of suggestions, and any further items. */
const responseSchema = z.tuple([z.unknown(), z.array(z.string())], z.unknown());

/** Fetches an engine's suggestions for the terms. The request carries no cookies and is not cached. */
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
      signal: AbortSignal.any([signal, AbortSignal.timeout(REQUEST_TIMEOUT_MS)]),
    });
    // Some engines answer in a legacy encoding, which `json()` would read as UTF-8.
    const charset = /charset="?([\w-]+)/i.exec(response.headers.get('content-type') ?? '')?.[1];
    const [, suggestions] = responseSchema.parse(
      JSON.parse(new TextDecoder(charset).decode(await response.arrayBuffer())),
    );
    return suggestions.filter((text) => text.trim() && text.length <= MAX_SUGGESTION_LENGTH);
  } catch {
    fail('omnibar.noSuggestions', { keyword });
  }
}
