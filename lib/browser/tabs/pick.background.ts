import type { Arg } from '@/lib/core/ex/args';
import type { RunContext } from '@/lib/core/ex/command';
import { completer, type Completer, type Completion } from '@/lib/core/ex/completer';
import { fail } from '@/lib/core/i18n/errors';
import { unprotectText } from '@/lib/core/keys/protected-text';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { addressOf, type MatchablePage, queryOf, rankPages } from '@/lib/core/text/page-match';
import { shortenForMessage } from '@/lib/core/text/shorten';
import type { CaseRule } from '@/lib/core/text/words';
import { withoutTabNumber } from '@/lib/core/text/tab-number';
import { wildcase } from '@/lib/ui/completion/completion.commands';
import { sortTabsByRecency } from './recent.background';
import { listTabsByWindow } from './strip.background';

/** An item that the user can choose by its number, or by words from its title and URL. */
export interface NumberedChoice extends MatchablePage {
  number: string;
}

type TabChoice = NumberedChoice & { tab: Tab };

export function titleAndUrlOf({
  title = '',
  url,
  pendingUrl,
}: Pick<Tab, 'title' | 'url' | 'pendingUrl'>): MatchablePage {
  return { title: withoutTabNumber(title), url: url || (pendingUrl ?? '') };
}

/** The choice whose number was typed, followed by the choices that match the typed words, best match first. */
export function matchChoices<C extends NumberedChoice>(typed: string, choices: C[], rule: CaseRule): C[] {
  const numbered = choices.filter(({ number }) => number === typed.trim());
  return [...new Set([...numbered, ...rankPages(queryOf(typed, rule), choices)])];
}

export function toChoiceCompletion({ number, title, url }: NumberedChoice): Completion {
  return {
    value: number,
    label: `${number}: ${title || addressOf(url)}`,
    description: addressOf(url),
    icon: 'tab',
    site: url,
    final: true,
  };
}

/** Numbers every tab by its position: `3` in the window of `near`, and `2.3` for the third tab of window 2. */
export async function numberedTabs(near: Tab): Promise<TabChoice[]> {
  return (await listTabsByWindow(near)).flatMap((tabs, window) =>
    tabs.map((tab) => {
      const number = `${tab.windowId === near.windowId ? '' : `${window + 1}.`}${tab.index + 1}`;
      return { ...titleAndUrlOf(tab), number, tab };
    }),
  );
}

/** Every tab, most recently used first. The current tab comes last, because the user seldom wants to pick it. */
export async function recentTabs(near: Tab): Promise<TabChoice[]> {
  const choices = new Map((await numberedTabs(near)).map((choice) => [choice.tab, choice]));
  const recent = await sortTabsByRecency([...choices.keys()]);
  recent.sort((a, b) => Number(a.id === near.id) - Number(b.id === near.id));
  return recent.flatMap((tab) => choices.get(tab) ?? []);
}

/** The tab that a number, search words or `#` refer to. `#` is the `count`th most recently used other tab. */
export async function pickTab(typed: string, { tab, count = 1, option }: RunContext<unknown>): Promise<Tab> {
  const choices = await recentTabs(tab);
  if (typed === '#') return choices.slice(0, -1).slice(0, count).at(-1)?.tab ?? fail('tabs.noOther');
  return (
    matchChoices(typed, choices, option(wildcase))[0]?.tab ??
    fail('range.noMatch', { pattern: shortenForMessage(typed) })
  );
}

export const completeTab = completer('buffer', async ({ text: typed, tab, caseRule }) => ({
  matched: true,
  items: matchChoices(typed.trim() === '#' ? '' : typed, await recentTabs(tab), caseRule).map(toChoiceCompletion),
}));

/** An optional argument that takes all text up to a `|`. Quotes are kept as text, because titles can contain them. */
export function textUntilBar(complete?: Completer): Arg<string | undefined> {
  return { read: (reader) => unprotectText(reader.untilBar().trim()), optional: true, swallows: 'quotes', complete };
}
