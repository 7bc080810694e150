import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import type { RunContext } from '@/lib/core/ex/command';
import type { Completion, CompletionRequest, Completions } from '@/lib/core/ex/completer';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { configFor } from '@/lib/core/rc/state.background';
import { addFuzzyMatches } from '@/lib/ui/picker/fuzzy';
import { pickerList } from '@/lib/ui/picker/lists';
import { closeTabs } from './close.background';
import { closablepinnedtabs } from './options.commands';
import { matchChoices, type NumberedChoice, recentTabs, titleAndUrlOf, toChoiceCompletion } from './pick.background';
import { waitForRecentlyClosed } from './recently-closed.background';
import { listTabsByWindow } from './strip.background';

type TypedWords = Pick<CompletionRequest, 'text' | 'tab' | 'caseRule'>;

function searchChoices<C extends NumberedChoice>(
  choices: C[],
  toItem: (choice: C) => Completion,
  { text, caseRule }: TypedWords,
): Completions {
  const exact = matchChoices(text, choices, caseRule).map(toItem);
  // A number that no row has is a mistake, and must not match digits scattered over some title.
  const items = /^[\d. ]*$/.test(text) ? exact : addFuzzyMatches(exact, choices.map(toItem), text, caseRule);
  return { matched: true, items };
}

export function describeTabState({ pinned, mutedInfo, audible, discarded }: Tab): string {
  const states = [
    pinned && t('tabs.pinned'),
    mutedInfo?.muted ? t('tabs.muted') : audible && t('tabs.audible'),
    discarded && t('tabs.suspended'),
  ];
  return states.filter(Boolean).join(', ');
}

/** The tabs that match the words, most recently used first. The id of a row is that of its tab. */
export async function findTabs(request: TypedWords): Promise<Completions> {
  const toItem = (choice: NumberedChoice & { tab: Tab }): Completion => ({
    ...toChoiceCompletion(choice),
    detail: describeTabState(choice.tab),
    row: {
      list: 'tabs',
      id: String(choice.tab.id),
      line: `buffer ${choice.number}`,
      verb: 'switch',
      actions: ['delete'],
      text: choice.url,
    },
  });
  const text = request.text.trim() === '#' ? '' : request.text;
  return searchChoices(await recentTabs(request.tab), toItem, { ...request, text });
}

/** The browser's own list of closed tabs and windows, most recently closed first. */
export async function listRecentlyClosed({ incognito }: Tab): Promise<(NumberedChoice & { sessionId?: string })[]> {
  const entries = await browser.sessions.getRecentlyClosed();
  return entries
    .filter(({ tab, window }) => !!(tab ?? window)?.incognito === incognito)
    .map(({ tab, window }, index) => {
      const tabs = window?.tabs ?? [];
      const { url, title } = titleAndUrlOf(tab ?? tabs.find(({ active }) => active) ?? tabs[0] ?? {});
      return {
        number: String(index + 1),
        url,
        title: window ? t('tabs.closedWindow', { count: tabs.length, title }) : title,
        sessionId: (tab ?? window)?.sessionId,
      };
    });
}

/** The id of a row is the browser's `sessionId`. */
export async function findClosedTabs(request: TypedWords): Promise<Completions> {
  const toItem = (choice: NumberedChoice & { sessionId?: string }): Completion => ({
    ...toChoiceCompletion(choice),
    row: {
      list: 'closed',
      id: choice.sessionId ?? '',
      line: `undo ${choice.number}`,
      verb: 'reopen',
      actions: ['background'],
      text: choice.url,
    },
  });
  return searchChoices(await listRecentlyClosed(request.tab), toItem, request);
}

/** Returns the URLs of the closed tabs, if the browser can reopen them. Chromium cannot in a private window. */
async function closeTabsById(ids: string[], tab: Tab): Promise<string[] | undefined> {
  const [config, windows] = await Promise.all([configFor(tab), listTabsByWindow(tab)]);
  const option: RunContext['option'] = (wanted) => config.option(wanted, tab.url);
  const chosen = windows.map((tabs) => tabs.filter(({ id }) => ids.includes(String(id))));
  if (!option(closablepinnedtabs) && chosen.flat().some(({ pinned }) => pinned)) fail('picker.pinned');
  for (const tabs of chosen) if (tabs.length > 0) await closeTabs(tabs, { tab, bang: false, option });
  return import.meta.env.FIREFOX || !tab.incognito ? chosen.flat().map((each) => titleAndUrlOf(each).url) : undefined;
}

/** The browser brings a reopened tab to the front, so the tab with the list is then shown again. */
async function reopenBehind(urls: string[], tab: Tab): Promise<void> {
  await waitForRecentlyClosed((entries) => urls.every((url) => entries.some((entry) => entry.tab?.url === url)));
  const missing = [...urls];
  for (const { url, sessionId } of await listRecentlyClosed(tab)) {
    if (!missing.includes(url)) continue;
    missing.splice(missing.indexOf(url), 1);
    await browser.sessions.restore(sessionId);
  }
  await browser.tabs.update(tab.id, { active: true });
  await browser.windows.update(tab.windowId, { focused: true });
  if (missing.length > 0) fail('picker.notReopened', { count: missing.length });
}

export const tabLists = [
  pickerList({
    name: 'tabs',
    find: findTabs,
    deletion: { run: closeTabsById, undo: { schema: z.array(z.string()), run: reopenBehind } },
  }),
  pickerList({ name: 'closed', find: findClosedTabs }),
];
