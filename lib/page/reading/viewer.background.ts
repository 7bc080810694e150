import { browser } from 'wxt/browser';
import { asUrl } from '@/lib/browser/open/address';
import { loadUrl, openTab } from '@/lib/browser/tabs/open.background';
import type { Context } from '@/lib/core/ex/command';
import { fail } from '@/lib/core/i18n/errors';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { clip } from '@/lib/core/text/clip';
import { safeUrl } from './safe-url';

/** A page of ours that shows a document. No web page may load one, so its query can be trusted. */
type Viewer = 'reader' | 'pdf' | 'markdown';

/** What a viewer's query may say beside `url`. */
interface Flags {
  dark?: boolean;
  /** The user gave the address, so it may redirect. */
  follow?: boolean;
  /** The document itself is one step back in the history. */
  back?: boolean;
}

const pageOf = (viewer: Viewer): string => browser.runtime.getURL(`/${viewer}.html`);

export const isViewing = (viewer: Viewer, tab: Tab): boolean => !!tab.url?.startsWith(pageOf(viewer));

/** Chromium shows no page of an extension in a private window. */
export const canView = (tab: Tab): boolean => import.meta.env.FIREFOX || !tab.incognito;

export function viewerUrl(viewer: Viewer, url: string, flags: Flags = {}): string {
  const set = Object.entries(flags).flatMap(([name, on]) => (on ? `&${name}` : []));
  return `${pageOf(viewer)}?${new URLSearchParams({ url })}${set.join('')}`;
}

/** The address of a document that the user has typed. A relative one is taken from `base`. */
export function documentUrl(typed: string, base: string): string {
  const url = (/^\.\.?\//.test(typed) ? safeUrl(typed, base) : asUrl(typed)) ?? '';
  return /^(https?|file):/.test(url) ? url : fail('viewer.noAddress', { text: clip(typed) });
}

/** Shows a document in this tab or, after `:tab`, in a new one. */
export async function openViewer(
  viewer: Viewer,
  url: string,
  { tab, newTab }: Context<unknown>,
  flags: Flags,
): Promise<void> {
  const address = viewerUrl(viewer, url, { ...flags, back: !newTab && !flags.follow });
  await (newTab ? openTab(address, tab) : loadUrl(address, tab));
}

/** Going back keeps the place in the page, and in Firefox is the only way to a local file. */
export async function leaveViewer(tab: Tab): Promise<void> {
  const query = new URL(tab.url ?? '').searchParams;
  const load = (): Promise<void> => loadUrl(query.get('url') ?? '', tab);
  // A mark or a saved session opens the viewer's address with no history behind it.
  await (query.has('back') ? browser.tabs.goBack(tab.id).catch(load) : load());
}
