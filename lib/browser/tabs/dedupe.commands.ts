import { browser, type Browser } from 'wxt/browser';
import { isBusy, isInUse } from '@/lib/browser/idle/in-use.background';
import { command, type RunContext } from '@/lib/core/ex/command';
import { t } from '@/lib/core/i18n/text';
import { queryTabs, type Tab } from '@/lib/core/messaging/tabs.background';
import { addressOf } from '@/lib/core/text/page-match';
import { shortenForMessage } from '@/lib/core/text/shorten';
import { removeTabs } from './close.background';
import { duplicatesAmong, setsOfCopies } from './duplicates';
import { titleAndUrlOf } from './pick.background';
import { sortTabsByRecency } from './recent.background';
import { waitForRecentlyClosed } from './recently-closed.background';
import { excludeTabs, listTabsInNormalWindows } from './strip.background';

const MAX_NAMED_TABS = 5;

async function mayHoldWork(tab: Tab): Promise<boolean> {
  // The browser's empty new tab cannot be inspected, but has nothing to lose.
  const isEmpty = tab.discarded || /^(about:newtab|chrome:\/\/newtab\/)$/.test(tab.url ?? '');
  return isBusy(tab) || (!isEmpty && (await isInUse(tab)));
}

const sessionIdOf = ({ tab, window }: Browser.sessions.Session): string | undefined => (tab ?? window)?.sessionId;

/** Returns the tabs that have closed, and how many of them the browser can reopen. */
async function closeAndCount(tabs: Tab[]): Promise<{ closed: Tab[]; reopenable: number }> {
  const before = new Set((await browser.sessions.getRecentlyClosed()).map(sessionIdOf));
  const countNew = (entries: Browser.sessions.Session[]): number =>
    entries.filter((entry) => !before.has(sessionIdOf(entry))).length;
  // One call for each tab, so that a page that asks whether to leave it does not hold up the others.
  await Promise.allSettled(tabs.map((tab) => removeTabs([tab])));
  const closed = excludeTabs(tabs, await queryTabs({}));
  const after = await waitForRecentlyClosed((entries) => countNew(entries) >= closed.length);
  return { closed, reopenable: countNew(after) };
}

function describeClosed(closed: Tab[], reopenable: number): string {
  const names = new Set(closed.map(titleAndUrlOf).map(({ title, url }) => shortenForMessage(title || addressOf(url))));
  const shown = [...names].slice(0, MAX_NAMED_TABS).join(', ') + (names.size > MAX_NAMED_TABS ? ', …' : '');
  const undo = reopenable === 0 ? 'dedupe.noUndo' : reopenable < closed.length ? 'dedupe.undoSome' : 'dedupe.undo';
  return `${t('dedupe.closed', { count: closed.length, names: shown })}\n${t(undo, { count: reopenable })}`;
}

async function findDuplicates({
  tab,
  tabs,
  ranged,
  bang,
}: RunContext<unknown>): Promise<{ duplicates: Tab[]; mustStay: Set<Tab> }> {
  const all = await sortTabsByRecency(ranged ? tabs : (await listTabsInNormalWindows(tab)).flat());
  const sets = setsOfCopies(all.map((each) => ({ ...each, url: each.pendingUrl ?? each.url ?? '' })));
  const copies = sets.flat();
  // A tab in front is being looked at, and keeping it also keeps its window from closing.
  const staying = await Promise.all(copies.map(async (each) => each.active || (!bang && (await mayHoldWork(each)))));
  const mustStay = new Set(copies.filter((_, index) => staying[index]));
  const duplicates = sets.flatMap((set) => duplicatesAmong(set, mustStay));
  return { duplicates, mustStay };
}

export const tabdedupe = command({
  name: 'tabdedupe',
  range: 'tabs',
  bang: true,
  async targets(context) {
    const { duplicates, mustStay } = await findDuplicates(context);
    return duplicates.filter((each) => !mustStay.has(each));
  },
  async run(context) {
    const { duplicates, mustStay } = await findDuplicates(context);
    if (duplicates.length === 0) return t('dedupe.none');
    // Inspecting the pages takes time, in which a tab may have come to the front or gone to another page.
    const current = await queryTabs({ active: false });
    const going = duplicates.filter(
      (each) =>
        !mustStay.has(each) &&
        current.some(({ id, url, pendingUrl }) => id === each.id && (pendingUrl ?? url) === each.url),
    );
    const { closed, reopenable } = await closeAndCount(going);
    const left = duplicates.length - closed.length;
    const lines = [
      closed.length > 0 && describeClosed(closed, reopenable),
      left > 0 && t(context.bang ? 'dedupe.keptInFront' : 'dedupe.kept', { count: left }),
    ];
    return lines.filter(Boolean).join('\n');
  },
});
