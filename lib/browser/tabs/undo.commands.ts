import { browser } from 'wxt/browser';
import { command } from '@/lib/core/ex/command';
import type { Completer } from '@/lib/core/ex/completer';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { shortenForMessage } from '@/lib/core/text/shorten';
import { wildcase } from '@/lib/ui/completion/completion.commands';
import { matchChoices, type NumberedChoice, textUntilBar, titleAndUrlOf, toChoiceCompletion } from './pick.background';

/** The browser's own list of closed tabs and windows, most recently closed first. */
async function listRecentlyClosed({ incognito }: Tab): Promise<(NumberedChoice & { sessionId?: string })[]> {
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

const completeClosed: Completer = async ({ text, tab, caseRule }) => ({
  matched: true,
  items: matchChoices(text, await listRecentlyClosed(tab), caseRule).map(toChoiceCompletion),
});

export const undo = command({
  name: 'u[ndo]',
  count: true,
  leaves: 'browserChooses',
  args: { which: textUntilBar(completeClosed) },
  async run({ args, tab, count = 1, option }) {
    const all = await listRecentlyClosed(tab);
    if (all.length === 0) fail('tabs.noneClosed');
    const chosen = matchChoices(args.which ?? '', all, option(wildcase)).slice(0, count);
    if (chosen.length === 0) fail('tabs.noSuchClosed', { text: shortenForMessage(args.which ?? '') });
    for (const { sessionId } of chosen) await browser.sessions.restore(sessionId);
  },
});

export const undoall = command({
  name: 'undoa[ll]',
  leaves: 'browserChooses',
  run: (context) => undo.run?.({ ...context, args: { which: undefined }, count: Infinity }),
});

export const undolist = command({
  name: 'undol[ist]',
  async run({ tab }) {
    const rows = (await listRecentlyClosed(tab)).map(({ number, title, url }) => [number, title, url]);
    const columns = [t('tabs.number'), t('tabs.pageTitle'), t('tabs.address')];
    return rows.length > 0 ? { title: t('tabs.closedTitle'), columns, rows } : t('tabs.noneClosed');
  },
});
