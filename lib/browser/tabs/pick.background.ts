import type { Arg } from '@/lib/core/ex/args';
import type { Context } from '@/lib/core/ex/command';
import { type Completer, completer, type Completion } from '@/lib/core/ex/completer';
import { fail } from '@/lib/core/i18n/errors';
import { reveal } from '@/lib/core/keys/literal';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { clip } from '@/lib/core/text/clip';
import { addressOf, type Page, queryOf, rank } from '@/lib/core/text/page-match';
import type { CaseRule } from '@/lib/core/text/words';
import { wildcase } from '@/lib/ui/completion/completion.commands';
import { byRecency } from './recent.background';
import { windowsLike } from './strip.background';

/** Something to choose by its number or by words of its title and address. */
export interface Choice extends Page {
  number: string;
}

type TabChoice = Choice & { tab: Tab };

export function pageOf({ title = '', url, pendingUrl }: Pick<Tab, 'title' | 'url' | 'pendingUrl'>): Page {
  return { title, url: url || (pendingUrl ?? '') };
}

/** The one with this number, and then those that hold these words, the best first. */
export function matching<C extends Choice>(typed: string, choices: C[], rule: CaseRule): C[] {
  const numbered = choices.filter(({ number }) => number === typed.trim());
  return [...new Set([...numbered, ...rank(queryOf(typed, rule), choices)])];
}

export function completionOf({ number, title, url }: Choice): Completion {
  return {
    value: number,
    label: `${number}: ${title || addressOf(url)}`,
    description: addressOf(url),
    icon: 'tab',
    final: true,
  };
}

/** Numbers a tab by its place, after that of its window unless it shares the window of `near`: `3`, or `2.3`. */
export async function numberedTabs(near: Tab): Promise<TabChoice[]> {
  return (await windowsLike(near)).flatMap((tabs, window) =>
    tabs.map((tab) => {
      const number = `${tab.windowId === near.windowId ? '' : `${window + 1}.`}${tab.index + 1}`;
      return { ...pageOf(tab), number, tab };
    }),
  );
}

/** Every tab, from the one that was left last. The one in use comes at the end: it is seldom the one that is meant. */
export async function recentTabs(near: Tab): Promise<TabChoice[]> {
  const choices = new Map((await numberedTabs(near)).map((choice) => [choice.tab, choice]));
  const recent = await byRecency([...choices.keys()]);
  recent.sort((a, b) => Number(a.id === near.id) - Number(b.id === near.id));
  return recent.flatMap((tab) => choices.get(tab) ?? []);
}

/** The tab that a number, some words or `#` stand for. `#` goes back by `count` tabs. */
export async function pickTab(typed: string, { tab, count = 1, option }: Context<unknown>): Promise<Tab> {
  const choices = await recentTabs(tab);
  if (typed === '#') return choices.slice(0, -1).slice(0, count).at(-1)?.tab ?? fail('tabs.noOther');
  return matching(typed, choices, option(wildcase))[0]?.tab ?? fail('range.noMatch', { pattern: clip(typed) });
}

export const completeTab = completer('buffer', async ({ text: typed, tab, caseRule }) => ({
  matched: true,
  items: matching(typed.trim() === '#' ? '' : typed, await recentTabs(tab), caseRule).map(completionOf),
}));

/** All up to a bar, as one text. Quotes are a part of it, as they are of titles. */
export function words(complete?: Completer): Arg<string | undefined> {
  return { read: (reader) => reveal(reader.untilBar().trim()), optional: true, swallows: 'quotes', complete };
}
