import * as z from 'zod/mini';
import type { Completion } from '@/lib/core/ex/completer';
import { type Range, resolveRange } from '@/lib/core/ex/range';
import { messageOf } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { message } from '@/lib/core/messaging/message.background';
import { queryTabs, type Tab } from '@/lib/core/messaging/tabs.background';
import { configFor } from '@/lib/core/rc/state.background';
import { completeLine, type LineCompletions } from './complete-line';
import { maxitems, wildcase, wildmode, wildoptions } from './completion.commands';

/** The completions and the range preview that the overlay shows under the command line. */
export interface CompletionList extends Omit<LineCompletions, 'more' | 'range'> {
  /** The total number of matches. `items` holds at most `MAX_COMPLETION_ITEMS` of them. */
  count: number;
  /** The tabs in the range being typed. */
  preview: Completion[];
  /** Whether repeating the request with `more` gives a more complete list. */
  partial: boolean;
  settings: { maxitems: number; wildmode: string[]; auto: boolean };
}

const MAX_COMPLETION_ITEMS = 500;

/** The user types in only one command line at a time, so a new request aborts the previous request. */
let latestRequest: { line: string; opening: number; controller: AbortController; result?: LineCompletions } | undefined;

async function previewRange(range: Range, tab: Tab): Promise<Pick<CompletionList, 'preview' | 'hint'>> {
  try {
    const tabs = resolveRange(range, await queryTabs({ windowId: tab.windowId }), tab.index);
    const preview = tabs.slice(0, MAX_COMPLETION_ITEMS).map(({ index, title, url }): Completion => ({
      value: `${index + 1}: ${title ?? ''}`,
      description: url,
      icon: 'tab',
    }));
    return { preview, hint: t('overlay.inRange', { count: tabs.length }) };
  } catch (error) {
    return { preview: [], hint: messageOf(error) };
  }
}

export const complete = message({
  name: 'line.complete',
  from: 'overlay',
  // `opening` is the `LineRequest.id` of the command line that is open.
  input: z.object({ line: z.string(), opening: z.number(), more: z.optional(z.boolean()) }),
  async handle({ line, opening, more }, { tab }): Promise<CompletionList> {
    if (!more || latestRequest?.line !== line || latestRequest.opening !== opening) {
      latestRequest?.controller.abort();
      latestRequest = { line, opening, controller: new AbortController() };
    }
    const request = latestRequest;
    const config = await configFor(tab);
    const context = {
      config,
      tab,
      opening,
      caseRule: config.option(wildcase, tab.url),
      signal: request.controller.signal,
    };
    request.result = await (request.result?.more?.() ?? completeLine(line, context));

    const { start, items, words, hint, range } = request.result;
    const options = config.option(wildoptions, tab.url);
    const nameOf = ({ value, label = value }: Completion): string => label;
    const ordered = options.includes('sort') ? items.toSorted((a, b) => nameOf(a).localeCompare(nameOf(b))) : items;
    return {
      start,
      words,
      hint,
      ...(range ? await previewRange(range, tab) : { preview: [] }),
      items: ordered.slice(0, MAX_COMPLETION_ITEMS),
      count: items.length,
      partial: !!request.result.more,
      settings: {
        maxitems: config.option(maxitems, tab.url),
        wildmode: config.option(wildmode, tab.url),
        auto: options.includes('auto'),
      },
    };
  },
});
