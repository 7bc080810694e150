import path from 'node:path';
import { parseChoice } from '@/lib/core/ex/args';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { statOf } from '../files';
import { findBrowser } from '../find-browser.js';
import { DATA_FOLDER, isWindows } from '../paths';
import { BROWSER_NAMES, type BrowserName, inProfile, register, unregister, usualRegistration } from '../registration';
import { misuse, readArguments, type Subcommand } from './subcommand';

export function browserName(subcommand: string, text: string): BrowserName {
  try {
    return parseChoice(text.toLowerCase(), BROWSER_NAMES);
  } catch (error) {
    misuse(subcommand, messageOf(error));
  }
}

/** Where `vimana open` keeps its profiles. */
export const PROFILES = path.join(DATA_FOLDER, 'profiles');

function isPresent(browser: BrowserName): boolean {
  const settings = path.dirname(path.dirname(usualRegistration(browser).manifest));
  return !!findBrowser(browser) || (!isWindows && !!statOf(settings));
}

export const install: Subcommand = (args) => {
  const many = { type: 'string', multiple: true } as const;
  const { values, positionals } = readArguments('install', args, { 'extension-id': many, 'user-data-dir': many }, [
    0,
    Infinity,
  ]);
  const { 'extension-id': ids = [], 'user-data-dir': folders = [] } = values;
  for (const id of ids) if (!/^[a-p]{32}$/.test(id)) misuse('install', t('cli.badId', { id }));
  const browsers =
    positionals.length > 0 ? positionals.map((name) => browserName('install', name)) : BROWSER_NAMES.filter(isPresent);
  if (browsers.length + folders.length === 0) fail('cli.noBrowserFound');
  const opened = browsers.filter((browser) => browser !== 'firefox' && statOf(path.join(PROFILES, browser)));
  const added = [
    ...browsers.map((browser) => usualRegistration(browser)),
    ...opened.map((browser) => inProfile(browser, path.join(PROFILES, browser))),
    ...folders.map((folder) => inProfile('chromium', folder)),
  ];
  register(added, ids);
  for (const { browser, manifest } of added) console.log(t('cli.installed', { browser, manifest }));
  console.log(t('cli.nextStep'));
};

export const uninstall: Subcommand = (args) => {
  const { positionals } = readArguments('uninstall', args, {}, [0, Infinity]);
  const removed = unregister(
    positionals.length > 0 ? positionals.map((name) => browserName('uninstall', name)) : BROWSER_NAMES,
  );
  for (const { browser, manifest } of removed) console.log(t('cli.uninstalled', { browser, manifest }));
  if (removed.length === 0) console.log(t('cli.nothingInstalled'));
};
