import * as z from 'zod/mini';
import type { Completion } from '@/lib/core/ex/completer';
import { resolveRange, type Range } from '@/lib/core/ex/range';
import { messageOf } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { message } from '@/lib/core/messaging/message.background';
import { queryTabs, type Tab } from '@/lib/core/messaging/tabs.background';
import { configFor } from '@/lib/core/rc/state.background';
import { completeLine, type LineCompletions } from './complete-line';
import { maxitems, wildcase, wildmode, wildoptions } from './completion.commands';

/** What the overlay shows under a line. */
export interface Offer extends Omit<LineCompletions, 'more' | 'range'> {
  /** How many matches there are. Only the first are in `items`. */
  count: number;
  /** The tabs in the range being typed. */
  preview: Completion[];
  /** Asking again, with `more`, gives a better list. */
  partial: boolean;
  settings: { maxitems: number; wildmode: string[]; auto: boolean };
}

const MOST_ITEMS = 500;

/** One person types in one line at a time, so a new request ends the work on the last. */
let latest: { line: string; opening: number; ended: AbortController; found?: LineCompletions } | undefined;

async function previewOf(range: Range, tab: Tab): Promise<Pick<Offer, 'preview' | 'hint'>> {
  try {
    const tabs = resolveRange(range, await queryTabs({ windowId: tab.windowId }), tab.index);
    const preview = tabs.slice(0, MOST_ITEMS).map(({ index, title, url }): Completion => ({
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
  input: z.object({ line: z.string(), opening: z.number(), more: z.optional(z.boolean()) }),
  async handle({ line, opening, more }, { tab }): Promise<Offer> {
    if (!more || latest?.line !== line || latest.opening !== opening) {
      latest?.ended.abort();
      latest = { line, opening, ended: new AbortController() };
    }
    const mine = latest;
    const config = await configFor(tab);
    const context = { config, tab, opening, caseRule: config.option(wildcase, tab.url), signal: mine.ended.signal };
    mine.found = await (mine.found?.more?.() ?? completeLine(line, context));

    const { start, items, words, hint, range } = mine.found;
    const options = config.option(wildoptions, tab.url);
    const nameOf = ({ value, label = value }: Completion): string => label;
    const ordered = options.includes('sort') ? items.toSorted((a, b) => nameOf(a).localeCompare(nameOf(b))) : items;
    return {
      start,
      words,
      hint,
      ...(range ? await previewOf(range, tab) : { preview: [] }),
      items: ordered.slice(0, MOST_ITEMS),
      count: items.length,
      partial: !!mine.found.more,
      settings: {
        maxitems: config.option(maxitems, tab.url),
        wildmode: config.option(wildmode, tab.url),
        auto: options.includes('auto'),
      },
    };
  },
});
