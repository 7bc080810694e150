import { browser } from 'wxt/browser';
import { asUrl } from '@/lib/browser/open/address';
import { loadUrl, openTab } from '@/lib/browser/tabs/open.background';
import type { RunContext } from '@/lib/core/ex/command';
import { fail } from '@/lib/core/i18n/errors';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { shortenForMessage } from '@/lib/core/text/shorten';
import { safeUrl } from './safe-url';

/** An extension page that shows a document. No web page may load a viewer, so its query string can be trusted. */
type ViewerName = 'reader' | 'pdf' | 'markdown';

/** The parameters that a viewer's query string may have besides `url`. */
interface ViewerFlags {
  dark?: boolean;
  /** The user gave the address, so it may redirect. */
  follow?: boolean;
  /** The document itself is one step back in the history. */
  back?: boolean;
}

const viewerPageUrl = (viewer: ViewerName): string => browser.runtime.getURL(`/${viewer}.html`);

export const isViewing = (viewer: ViewerName, tab: Tab): boolean => !!tab.url?.startsWith(viewerPageUrl(viewer));

/** Chromium shows no page of an extension in a private window. */
export const canShowViewer = (tab: Tab): boolean => import.meta.env.FIREFOX || !tab.incognito;

export function viewerUrl(viewer: ViewerName, url: string, flags: ViewerFlags = {}): string {
  const set = Object.entries(flags).flatMap(([name, on]) => (on ? `&${name}` : []));
  return `${viewerPageUrl(viewer)}?${new URLSearchParams({ url })}${set.join('')}`;
}

/** The URL of a document whose address the user has typed. A relative address is resolved against `base`. */
export function documentUrl(typed: string, base: string): string {
  const url = (/^\.\.?\//.test(typed) ? safeUrl(typed, base) : asUrl(typed)) ?? '';
  return /^(https?|file):/.test(url) ? url : fail('viewer.noAddress', { text: shortenForMessage(typed) });
}

/** Shows a document in this tab or, after `:tab`, in a new one. */
export async function openViewer(
  viewer: ViewerName,
  url: string,
  { tab, newTab }: RunContext<unknown>,
  flags: ViewerFlags,
): Promise<void> {
  const address = viewerUrl(viewer, url, { ...flags, back: !newTab && !flags.follow });
  await (newTab ? openTab(address, tab) : loadUrl(address, tab));
}

/** Goes back if possible: that keeps the scroll position, and in Firefox it is the only way to reach a local file. */
export async function leaveViewer(tab: Tab): Promise<void> {
  const query = new URL(tab.url ?? '').searchParams;
  const load = (): Promise<void> => loadUrl(query.get('url') ?? '', tab);
  // A mark or a saved session opens the viewer's address with no history behind it.
  await (query.has('back') ? browser.tabs.goBack(tab.id).catch(load) : load());
}
