import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import { optionValues } from '@/lib/core/config/config';
import { enabled } from '@/lib/core/config/core.commands';
import { message, service } from '@/lib/core/messaging/message.background';
import { findTab, type Tab } from '@/lib/core/messaging/tabs.background';
import { configFor, hasUnsaved, onConfigChange } from '@/lib/core/rc/state.background';
import { store } from '@/lib/core/storage/store.background';
import { withoutAnchor } from '@/lib/core/text/viewed-address';
import { canShowViewer, viewerUrl } from '@/lib/documents/reading/viewer.background';
import { darkmode } from '@/lib/page/styles/styles.commands';
import { pdfviewer } from './options.commands';
import { isPdf, type NavigationCommit, watchResponses } from './recognise.background';

// The browser decides which PDFs are shown and which are downloaded. Vimana's viewer then replaces the browser's viewer
// in the tab's history. No request is redirected, so the viewer need not be accessible to web pages.

const pendingPdf = z.object({ url: z.string(), to: z.enum(['viewer', 'browser']) });
type PendingPdf = z.output<typeof pendingPdf>;

/** For each tab id, the PDF that is about to load, and whether it goes to Vimana's viewer or to the browser's. */
const pendingPdfs = store({ key: 'pdf.bound', area: 'session', schema: z.record(z.string(), pendingPdf), initial: {} });

function setPendingPdf(tab: Tab, entry: PendingPdf): Promise<unknown> {
  return pendingPdfs.for(tab).update((all) => ({ ...all, [tab.id]: entry }));
}

async function takePendingPdf(tab: Tab, to: PendingPdf['to']): Promise<string | undefined> {
  let url: string | undefined;
  await pendingPdfs.for(tab).update((all) => {
    const { [tab.id]: entry, ...others } = all;
    if (entry?.to !== to) return all;
    url = entry.url;
    return others;
  });
  return url;
}

/** Leaves a PDF to the browser's viewer, the next time that it loads in this tab. */
export function leaveToBrowserViewer(url: string, tab: Tab): Promise<unknown> {
  return setPendingPdf(tab, { url, to: 'browser' });
}

async function replaceByViewer({ url, documentId }: NavigationCommit, tab: Tab): Promise<void> {
  if (import.meta.env.FIREFOX) {
    const replacing = { url: viewerUrl('pdf', url), loadReplace: true };
    return void (await browser.tabs.update(tab.id, replacing));
  }
  // In Chromium only a page can replace its own history entry, and only with a web-accessible page: the gate page.
  await setPendingPdf(tab, { url, to: 'viewer' });
  await browser.scripting.executeScript({
    target: { tabId: tab.id, documentIds: [documentId] },
    injectImmediately: true,
    func: (gate: string) => location.replace(gate),
    args: [browser.runtime.getURL('/pdf-gate.html')],
  });
}

async function openInViewerIfPdf(commit: NavigationCommit): Promise<void> {
  const { url } = commit;
  const tab = await findTab(commit.tabId);
  if (!tab || !canShowViewer(tab)) return;
  const [config, leftToBrowser] = await Promise.all([configFor(tab), takePendingPdf(tab, 'browser')]);
  if (!config.option(pdfviewer, url) || !config.option(enabled, url)) return;
  if ((await isPdf(commit)) && withoutAnchor(leftToBrowser ?? '') !== withoutAnchor(url))
    await replaceByViewer(commit, tab);
}

function onNavigationCommitted(commit: NavigationCommit): void {
  // The tab may close or navigate at any step, so errors are ignored.
  if (commit.frameId === 0 && /^(https?|file):/.test(commit.url)) openInViewerIfPdf(commit).catch(() => undefined);
}

function setListening(wanted: boolean): void {
  const { onCommitted } = browser.webNavigation;
  if (onCommitted.hasListener(onNavigationCommitted) === wanted) return;
  if (wanted) onCommitted.addListener(onNavigationCommitted);
  else onCommitted.removeListener(onNavigationCommitted);
  if (import.meta.env.FIREFOX) watchResponses(wanted);
}

async function listenIfWanted(): Promise<void> {
  const [config, unsaved] = await Promise.all([configFor(), hasUnsaved()]);
  // An unsaved setting may turn the viewer on for a single tab.
  setListening(unsaved || config.scopes(optionValues).some((scope) => config.get(optionValues, pdfviewer.name, scope)));
}

export const pdfTakeover = service(() => {
  // Only listeners that are added synchronously at start-up wake a stopped worker, and the configuration is not known
  // that early. So listen first, and stop if the viewer turns out to be off.
  setListening(true);
  onConfigChange(listenIfWanted);
  void listenIfWanted();
});

/**
 * Gives the gate page the viewer's URL, but only after the tab has really loaded a PDF. The gate has no other source.
 */
export const viewerUrlForGate = message({
  name: 'pdf.gate',
  from: 'overlay',
  input: z.null(),
  async handle(_, { tab, frameId }) {
    const url = frameId === 0 ? await takePendingPdf(tab, 'viewer') : undefined;
    return url ? viewerUrl('pdf', url) : null;
  },
});

/** Site rules match the PDF's URL, which the settings of the viewer's own page do not take into account. */
export const isDark = message({
  name: 'pdf.dark',
  from: 'pages',
  input: z.string(),
  handle: async (url, { tab }) => (await configFor(tab)).option(darkmode, url),
});
