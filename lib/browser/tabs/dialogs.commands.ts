import { browser } from 'wxt/browser';
import { oneOf } from '@/lib/core/ex/args';
import { command } from '@/lib/core/ex/command';
import { fail } from '@/lib/core/i18n/errors';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { openTab } from './open.background';

/** The browsers' own pages: Chromium's, and Firefox's. Its bookmarks and history have windows instead. */
const PAGES = {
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
type Name = keyof typeof PAGES;

async function show(name: Name, tab: Tab): Promise<void> {
  const [chromium, firefox] = PAGES[name];
  if (!import.meta.env.FIREFOX) {
    // Chromium shows most of them only in a normal window, which it picks if it is left the choice.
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
  args: { page: oneOf(Object.keys(PAGES) as Name[]) },
  run: ({ args, tab }) => show(args.page, tab),
});

export const addons = command({ name: 'addo[ns]', leaves: true, run: ({ tab }) => show('addons', tab) });

export const preferences = command({
  name: 'pref[erences]',
  aliases: ['prefs'],
  bang: true,
  leaves: true,
  run: ({ tab, bang }) => show(bang ? 'config' : 'preferences', tab),
});
