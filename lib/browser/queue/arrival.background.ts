import { browser } from 'wxt/browser';
import { waitForPage } from '@/lib/core/dispatch/wait-for-page.background';
import { findTab, type Tab } from '@/lib/core/messaging/tabs.background';
import { answerWithin, sleep } from '@/lib/core/messaging/timing';

const RESPONSE_WAIT_MS = 120_000;
const PARSE_WAIT_MS = 10_000;
const POLL_MS = 50;

interface NotedNavigation {
  tabId: number;
  frameId: number;
  url: string;
  transitionQualifiers?: string[];
}

/** Notes the navigations of all tabs until `stop` is called, because a new tab may navigate before its id is known. */
function recordNavigations(): { commits: NotedNavigation[]; errors: NotedNavigation[]; stop(): void } {
  const { onCommitted, onReferenceFragmentUpdated, onErrorOccurred } = browser.webNavigation;
  const commits: NotedNavigation[] = [];
  const errors: NotedNavigation[] = [];
  const noteIn = (list: NotedNavigation[]) => (details: NotedNavigation) => {
    if (details.frameId === 0 && details.url !== 'about:blank') list.push(details);
  };
  const [noteCommit, noteError] = [noteIn(commits), noteIn(errors)];
  onCommitted.addListener(noteCommit);
  onReferenceFragmentUpdated.addListener(noteCommit);
  onErrorOccurred.addListener(noteError);
  return {
    commits,
    errors,
    stop() {
      onCommitted.removeListener(noteCommit);
      onReferenceFragmentUpdated.removeListener(noteCommit);
      onErrorOccurred.removeListener(noteError);
    },
  };
}

async function isServerError(tabId: number): Promise<boolean> {
  const func = (): number | undefined =>
    (performance.getEntriesByType('navigation')[0] as PerformanceNavigationTiming | undefined)?.responseStatus;
  const injection = browser.scripting.executeScript({ target: { tabId }, func, injectImmediately: true });
  return ((await answerWithin(1000, injection))?.[0]?.result ?? 0) >= 500;
}

async function hasArrived(
  url: string,
  tabId: number,
  { commits, errors }: ReturnType<typeof recordNavigations>,
): Promise<boolean> {
  const isOfTab = (details: NotedNavigation): boolean => details.tabId === tabId;
  // Chromium reports no navigation to our own pages, such as the PDF viewer.
  const showsViewer = (tab: Tab): boolean =>
    !!tab.url?.startsWith(browser.runtime.getURL('/')) && new URL(tab.url).searchParams.get('url') === url;
  for (const deadline = Date.now() + RESPONSE_WAIT_MS; !commits.some(isOfTab); await sleep(POLL_MS)) {
    const tab = await findTab(tabId);
    if (!tab || Date.now() > deadline) return false;
    if (showsViewer(tab)) return true;
    // An error while the tab is still loading may be that of the page before, whose loading was cut short.
    if (errors.some(isOfTab) && tab.status !== 'loading' && !commits.some(isOfTab)) return false;
  }
  const commit = commits.find(isOfTab)!;
  // The user may have opened something else while the server was silent.
  if (commit.url !== url && !commit.transitionQualifiers?.includes('server_redirect')) return false;
  const page = await waitForPage(tabId, { patience: PARSE_WAIT_MS });
  if (page) return !(await isServerError(tabId));
  // Vimana runs neither in the browser's error pages nor in some pages that have opened well.
  return !errors.some((error) => isOfTab(error) && error.url === commit.url);
}

/**
 * Calls `open`, which starts to load `url` and returns the tab. `arrival` then resolves with whether that tab has come
 * to show the page.
 */
export async function openAndWatch(url: string, open: () => Promise<Tab>): Promise<{ arrival: Promise<boolean> }> {
  const navigations = recordNavigations();
  try {
    const { id } = await open();
    return { arrival: hasArrived(url, id, navigations).finally(() => navigations.stop()) };
  } catch (error) {
    navigations.stop();
    throw error;
  }
}
