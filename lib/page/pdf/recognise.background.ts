import { type Browser, browser } from 'wxt/browser';
import { findTab } from '@/lib/core/messaging/tabs.background';
import { sleep } from '@/lib/core/messaging/timing';
import { withoutAnchor } from '@/lib/core/text/viewed';

export const PDF = 'application/pdf';
/** Firefox shows bytes of no particular type only if it takes them for a PDF. */
const SHOWN_AS_PDF = /^\s*(application\/(x-)?pdf|\w+\/octet-stream)\s*(;|$)/i;
/** Firefox may tell of a response after it has told of the page that came of it. */
const RESPONSE_PATIENCE = 3000;

export type Commit = Browser.webNavigation.WebNavigationTransitionCallbackDetails;

/** Undefined where the browser lets no script in, as Firefox does in its PDF viewer. */
export async function contentTypeOf(tabId: number): Promise<string | undefined> {
  const results = await browser.scripting
    .executeScript({ target: { tabId }, injectImmediately: true, func: () => document.contentType })
    .catch(() => []);
  return results[0]?.result;
}

/** By tab, the page that Firefox has just begun to receive. */
const received = new Map<number, { url: string; pdf: boolean }>();

function noteResponse(response: Browser.webRequest.OnHeadersReceivedDetails): undefined {
  const { tabId, url, method, statusCode, responseHeaders = [] } = response;
  const type = responseHeaders.find(({ name }) => name.toLowerCase() === 'content-type')?.value ?? '';
  if (statusCode >= 300 && statusCode < 400) return;
  received.set(tabId, { url: withoutAnchor(url), pdf: method === 'GET' && SHOWN_AS_PDF.test(type) });
}

export function watchResponses(wanted: boolean): void {
  const { onHeadersReceived } = browser.webRequest;
  if (!wanted) return onHeadersReceived.removeListener(noteResponse);
  onHeadersReceived.addListener(noteResponse, { urls: ['*://*/*'], types: ['main_frame'] }, ['responseHeaders']);
}

async function receivedPdf({ tabId, url }: Commit): Promise<boolean> {
  for (const end = Date.now() + RESPONSE_PATIENCE; Date.now() < end; await sleep(20)) {
    const response = received.get(tabId);
    if (response?.url !== withoutAnchor(url)) continue;
    received.delete(tabId);
    return response.pdf && (await findTab(tabId))?.url === url;
  }
  return false;
}

/** Whether a tab has begun to show a PDF that the viewer could ask for again, which the answer to a form is not. */
export async function isPdf(commit: Commit): Promise<boolean> {
  if (import.meta.env.FIREFOX) return receivedPdf(commit);
  return commit.transitionType !== 'form_submit' && (await contentTypeOf(commit.tabId)) === PDF;
}
