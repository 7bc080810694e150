import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import { optionValues } from '@/lib/core/config/config';
import { enabled } from '@/lib/core/config/core.commands';
import { message, service } from '@/lib/core/messaging/message.background';
import { findTab, type Tab } from '@/lib/core/messaging/tabs.background';
import { configFor, hasUnsaved, onConfigChange } from '@/lib/core/rc/state.background';
import { store } from '@/lib/core/storage/store.background';
import { withoutAnchor } from '@/lib/core/text/viewed';
import { canView, viewerUrl } from '@/lib/page/reading/viewer.background';
import { darkmode } from '@/lib/page/styles/styles.commands';
import { pdfviewer } from './options.commands';
import { type Commit, isPdf, watchResponses } from './recognise.background';

// The browser decides what is a PDF to be shown, and what is a download. Our viewer then takes the place of the
// browser's own in the tab's history. No request is redirected, so the viewer need not be open to web pages.

const noted = z.object({ url: z.string(), to: z.enum(['viewer', 'browser']) });
type Bound = z.output<typeof noted>;

/** By tab, the PDF that is on its way, and to whose viewer. */
const bound = store({ key: 'pdf.bound', area: 'session', schema: z.record(z.string(), noted), initial: {} });

function note(tab: Tab, entry: Bound): Promise<unknown> {
  return bound.for(tab).update((all) => ({ ...all, [tab.id]: entry }));
}

async function take(tab: Tab, to: Bound['to']): Promise<string | undefined> {
  let url: string | undefined;
  await bound.for(tab).update((all) => {
    const { [tab.id]: entry, ...others } = all;
    if (entry?.to !== to) return all;
    url = entry.url;
    return others;
  });
  return url;
}

/** Leaves a PDF to the browser's viewer, the next time that it loads in this tab. */
export function letThrough(url: string, tab: Tab): Promise<unknown> {
  return note(tab, { url, to: 'browser' });
}

async function replaceByViewer({ url, documentId }: Commit, tab: Tab): Promise<void> {
  if (import.meta.env.FIREFOX) {
    const replacing = { url: viewerUrl('pdf', url), loadReplace: true };
    return void (await browser.tabs.update(tab.id, replacing));
  }
  // In Chromium only a page can replace its entry in the history, and only by a page that is open to the web.
  await note(tab, { url, to: 'viewer' });
  await browser.scripting.executeScript({
    target: { tabId: tab.id, documentIds: [documentId] },
    injectImmediately: true,
    func: (gate: string) => location.replace(gate),
    args: [browser.runtime.getURL('/pdf-gate.html')],
  });
}

async function takeOver(commit: Commit): Promise<void> {
  const { url } = commit;
  const tab = await findTab(commit.tabId);
  if (!tab || !canView(tab)) return;
  const [config, passed] = await Promise.all([configFor(tab), take(tab, 'browser')]);
  if (!config.option(pdfviewer, url) || !config.option(enabled, url)) return;
  if ((await isPdf(commit)) && withoutAnchor(passed ?? '') !== withoutAnchor(url)) await replaceByViewer(commit, tab);
}

function noteCommit(commit: Commit): void {
  // The tab may close, or move on, at any step.
  if (commit.frameId === 0 && /^(https?|file):/.test(commit.url)) takeOver(commit).catch(() => undefined);
}

function listen(wanted: boolean): void {
  const { onCommitted } = browser.webNavigation;
  if (onCommitted.hasListener(noteCommit) === wanted) return;
  if (wanted) onCommitted.addListener(noteCommit);
  else onCommitted.removeListener(noteCommit);
  if (import.meta.env.FIREFOX) watchResponses(wanted);
}

async function listenIfWanted(): Promise<void> {
  const [config, unsaved] = await Promise.all([configFor(), hasUnsaved()]);
  // What is not saved may hold for one tab only.
  listen(unsaved || config.scopes(optionValues).some((scope) => config.get(optionValues, pdfviewer.name, scope)));
}

export const takeover = service(() => {
  // Only listeners of the first turn wake a stopped worker, and the configuration is not known by then.
  listen(true);
  onConfigChange(listenIfWanted);
  void listenIfWanted();
});

/** The gate learns where to go only from here, and only after the tab has really loaded a PDF. */
export const viewerBehindGate = message({
  name: 'pdf.gate',
  from: 'overlay',
  input: z.null(),
  async handle(_, { tab, frameId }) {
    const url = frameId === 0 ? await take(tab, 'viewer') : undefined;
    return url ? viewerUrl('pdf', url) : null;
  },
});

/** A site's rule goes by the PDF's address, which the viewer's own settings know nothing of. */
export const isDark = message({
  name: 'pdf.dark',
  from: 'pages',
  input: z.string(),
  handle: async (url, { tab }) => (await configFor(tab)).option(darkmode, url),
});
