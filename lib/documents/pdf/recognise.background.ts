import { browser, type Browser } from 'wxt/browser';
import { findTab, type Tab } from '@/lib/core/messaging/tabs.background';
import { sleep } from '@/lib/core/messaging/timing';
import { withoutAnchor } from '@/lib/core/text/viewed-address';

export const PDF_MIME_TYPE = 'application/pdf';
/** Firefox displays an `octet-stream` response only if it takes the response for a PDF. */
const SHOWN_AS_PDF = /^\s*(application\/(x-)?pdf|\w+\/octet-stream)\s*(;|$)/i;
const FIREFOX_PDF_ICON = 'chrome://global/skin/icons/pdf.svg';
/** Firefox may report a response after it has reported the navigation that the response caused. */
const RESPONSE_TIMEOUT_MS = 3000;

export type NavigationCommit = Browser.webNavigation.WebNavigationTransitionCallbackDetails;

/** Undefined where the browser allows no script, as in Firefox's own PDF viewer. */
export async function contentTypeOf(tabId: number): Promise<string | undefined> {
  const results = await browser.scripting
    .executeScript({ target: { tabId }, injectImmediately: true, func: () => document.contentType })
    .catch(() => []);
  return results[0]?.result;
}

/** Whether a tab shows a PDF in the browser's own viewer. */
export async function showsPdf({ id, url = '', favIconUrl }: Tab): Promise<boolean> {
  if (!/^(https?|file):/.test(url)) return false;
  const type = await contentTypeOf(id);
  if (type) return type === PDF_MIME_TYPE;
  // Firefox allows no script in its viewer or in its error pages, but gives them different icons.
  return favIconUrl ? favIconUrl === FIREFOX_PDF_ICON : /\.pdf$/i.test(new URL(url).pathname);
}

/** For each tab id, the page that Firefox has just begun to receive. */
const responsesByTab = new Map<number, { url: string; pdf: boolean }>();

function recordResponse(response: Browser.webRequest.OnHeadersReceivedDetails): undefined {
  const { tabId, url, method, statusCode, responseHeaders = [] } = response;
  const type = responseHeaders.find(({ name }) => name.toLowerCase() === 'content-type')?.value ?? '';
  if (statusCode >= 300 && statusCode < 400) return;
  responsesByTab.set(tabId, { url: withoutAnchor(url), pdf: method === 'GET' && SHOWN_AS_PDF.test(type) });
}

export function watchResponses(wanted: boolean): void {
  const { onHeadersReceived } = browser.webRequest;
  if (!wanted) return onHeadersReceived.removeListener(recordResponse);
  onHeadersReceived.addListener(recordResponse, { urls: ['*://*/*'], types: ['main_frame'] }, ['responseHeaders']);
}

async function hasReceivedPdf({ tabId, url }: NavigationCommit): Promise<boolean> {
  for (const end = Date.now() + RESPONSE_TIMEOUT_MS; Date.now() < end; await sleep(20)) {
    const response = responsesByTab.get(tabId);
    if (response?.url !== withoutAnchor(url)) continue;
    responsesByTab.delete(tabId);
    return response.pdf && (await findTab(tabId))?.url === url;
  }
  return false;
}

/** Whether a tab has begun to show a PDF that the viewer can fetch again. The response to a form is not one. */
export async function isPdf(commit: NavigationCommit): Promise<boolean> {
  if (import.meta.env.FIREFOX) return hasReceivedPdf(commit);
  return commit.transitionType !== 'form_submit' && (await contentTypeOf(commit.tabId)) === PDF_MIME_TYPE;
}
