import { browser } from 'wxt/browser';
import { service } from '@/lib/core/messaging/message.background';
import { addressOf } from '@/lib/core/text/page-match';
import type { Word } from '@/lib/core/text/words';
import { forgetCommands } from '@/lib/ui/overlay/history.background';
import type { Hit } from './history/best';
import { HistoryIndex } from './history/index.background';
import { searchHistory } from './history/search.background';

const OPENING = /^\s*(?:tab\s+)?(?:o(?:p|pe|pen)?|t|to|(?:tab|t|win|w)o(?:p|pe|pen)?)!?\s+(?:-\w+\s+)*(.*)/;

const index = new HistoryIndex();
let refreshed: { opening: number; done: Promise<void> } | undefined;

/** Yields ever better lists of pages. New visits are fetched once for each `opening` of the command line. */
export async function* findInHistory(words: Word[], limit: number, opening = Math.random()): AsyncGenerator<Hit[]> {
  if (refreshed?.opening !== opening) refreshed = { opening, done: index.refresh() };
  await refreshed.done;
  yield* searchHistory(index, words, limit);
  index.warmUp();
}

/** Drops the index, which is built again when it is next needed, and every command line that opened something. */
export async function forgetHistory(): Promise<void> {
  await Promise.all([index.clear(), forgetCommands((line) => OPENING.test(line))]);
}

export const deletions = service(() => {
  browser.history.onVisitRemoved.addListener(({ allHistory, urls = [] }) => {
    void (allHistory ? index.clear() : index.remove(urls));
    // Up on the command line would otherwise still show where the user has been.
    const gone = new Set(urls.map(addressOf));
    void forgetCommands((line) => {
      const typed = OPENING.exec(line)?.[1];
      return typed !== undefined && (allHistory || gone.has(addressOf(typed.trim())));
    });
  });
  browser.runtime.onStartup.addListener(() => void index.dropIfCleared());
});
