import { useEffect, useState } from 'preact/hooks';
import { browser } from 'wxt/browser';
import { isTutorial } from './practice-pages';

export interface TutorialTabs {
  /** The id of this page's tab. */
  tabId: number;
  /** How many tabs of this window show the tutorial. */
  tabCount: number;
}

/** Undefined while this page's tab is not in front. */
async function readTabs(closedIds: Set<number>): Promise<TutorialTabs | undefined> {
  const [own, all] = await Promise.all([browser.tabs.getCurrent(), browser.tabs.query({ currentWindow: true })]);
  if (own?.id === undefined || !own.active) return undefined;
  const others = all.filter(
    ({ id = -1, url, pendingUrl }) => id !== own.id && !closedIds.has(id) && isTutorial(pendingUrl ?? url),
  );
  return { tabId: own.id, tabCount: others.length + 1 };
}

/** Follows the tabs of the tutorial. Undefined while this page's tab is not in front. */
export function useTutorialTabs(): TutorialTabs | undefined {
  const [tabs, setTabs] = useState<TutorialTabs>();
  useEffect(() => {
    // Firefox still lists a tab just after it has reported that the tab is closed.
    const closedIds = new Set<number>();
    const noteClosed = (id: number): void => void closedIds.add(id);
    let latestReadId = 0;
    const refresh = (): void => {
      const readId = ++latestReadId;
      void readTabs(closedIds).then((found) => {
        if (readId === latestReadId) setTabs(found);
      });
    };
    const { onActivated, onUpdated, onRemoved } = browser.tabs;
    const events = [onActivated, onUpdated, onRemoved];
    onRemoved.addListener(noteClosed);
    for (const event of events) event.addListener(refresh);
    refresh();
    return () => {
      onRemoved.removeListener(noteClosed);
      for (const event of events) event.removeListener(refresh);
    };
  }, []);
  return tabs;
}
