import { browser } from 'wxt/browser';
import { oneOf } from '@/lib/core/ex/args';
import { command } from '@/lib/core/ex/command';
import { fail } from '@/lib/core/i18n/errors';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { openTab } from './open.background';

/** Each built-in page's path in Chromium, then in Firefox. Firefox shows bookmarks and history in windows instead. */
const BROWSER_PAGES = {
  addons: ['extensions', 'addons'],
  preferences: ['settings', 'preferences'],
  downloads: ['downloads', 'downloads'],
  bookmarks: ['bookmarks'],
  history: ['history'],
  passwords: ['password-manager', 'logins'],
  searchengines: ['settings/searchEngines', 'preferences#search'],
  privacy: ['settings/privacy', 'preferences#privacy'],
  shortcuts: ['extensions/shortcuts'],
  config: ['flags', 'config'],
  about: ['version', 'support'],
};
type BrowserPageName = keyof typeof BROWSER_PAGES;

async function openBrowserPage(name: BrowserPageName, tab: Tab): Promise<void> {
  const [chromium, firefox] = BROWSER_PAGES[name];
  if (!import.meta.env.FIREFOX) {
    // Chromium shows most of these pages only in a normal window, and picks such a window if none is specified.
    const url = `chrome://${chromium}`;
    return void (await (tab.incognito ? browser.tabs.create({ url }) : openTab(url, tab)));
  }
  if (name === 'shortcuts')
    return (browser.commands as unknown as { openShortcutSettings(): Promise<void> }).openShortcutSettings();
  if (firefox) fail('dialog.forbidden', { url: `about:${firefox}` });
  fail('dialog.library', { command: name === 'bookmarks' ? 'bmarks' : name });
}

export const dialog = command({
  name: 'dia[log]',
  leaves: true,
  args: { page: oneOf(Object.keys(BROWSER_PAGES) as BrowserPageName[]) },
  run: ({ args, tab }) => openBrowserPage(args.page, tab),
});

export const addons = command({ name: 'addo[ns]', leaves: true, run: ({ tab }) => openBrowserPage('addons', tab) });

export const preferences = command({
  name: 'pref[erences]',
  aliases: ['prefs'],
  bang: true,
  leaves: true,
  run: ({ tab, bang }) => openBrowserPage(bang ? 'config' : 'preferences', tab),
});
