import path from 'node:path';
import { parseChoice } from '@/lib/core/ex/args';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { tryStat } from '../files';
import { findBrowser } from '../find-browser.js';
import { recordEnvironment } from '../launcher';
import { DATA_FOLDER, isWindows } from '../paths';
import { THIS_PLATFORM } from '../platform.js';
import {
  BROWSER_NAMES,
  type BrowserName,
  defaultRegistration,
  profileRegistration,
  registerHost,
  unregisterHost,
} from '../registration';
import { failWithUsage, readArguments, type Subcommand } from './subcommand';

export function parseBrowserName(subcommand: string, text: string): BrowserName {
  try {
    return parseChoice(text.toLowerCase(), BROWSER_NAMES);
  } catch (error) {
    failWithUsage(subcommand, messageOf(error));
  }
}

/** Where `vimana open` keeps its profiles. */
export const PROFILES_FOLDER = path.join(DATA_FOLDER, 'profiles');

function isBrowserInstalled(browser: BrowserName): boolean {
  const settingsFolder = path.dirname(path.dirname(defaultRegistration(browser).manifest));
  return !!findBrowser(browser) || (!isWindows && !!tryStat(settingsFolder));
}

export const install: Subcommand = (args) => {
  const repeatable = { type: 'string', multiple: true } as const;
  const { values, positionals } = readArguments(
    'install',
    args,
    { 'extension-id': repeatable, 'user-data-dir': repeatable },
    [0, Infinity],
  );
  const { 'extension-id': ids = [], 'user-data-dir': folders = [] } = values;
  for (const id of ids) if (!/^[a-p]{32}$/.test(id)) failWithUsage('install', t('cli.badId', { id }));
  const browsers =
    positionals.length > 0
      ? positionals.map((name) => parseBrowserName('install', name))
      : BROWSER_NAMES.filter(isBrowserInstalled);
  if (browsers.length + folders.length === 0) fail('cli.noBrowserFound');
  const withOwnProfile = browsers.filter(
    (browser) => browser !== 'firefox' && tryStat(path.join(PROFILES_FOLDER, browser)),
  );
  const added = [
    ...browsers.map((browser) => defaultRegistration(browser)),
    ...withOwnProfile.map((browser) => profileRegistration(browser, path.join(PROFILES_FOLDER, browser))),
    ...folders.map((folder) => profileRegistration('chromium', folder)),
  ];
  registerHost(added, ids, recordEnvironment(THIS_PLATFORM));
  for (const { browser, manifest } of added) console.log(t('cli.installed', { browser, manifest }));
  console.log(t('cli.nextStep'));
};

export const uninstall: Subcommand = (args) => {
  const { positionals } = readArguments('uninstall', args, {}, [0, Infinity]);
  const removed = unregisterHost(
    positionals.length > 0 ? positionals.map((name) => parseBrowserName('uninstall', name)) : BROWSER_NAMES,
  );
  for (const { browser, manifest } of removed) console.log(t('cli.uninstalled', { browser, manifest }));
  if (removed.length === 0) console.log(t('cli.nothingInstalled'));
};
