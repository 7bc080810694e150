import { execFileSync } from 'node:child_process';
import { chmodSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { t } from '@/lib/core/i18n/text';
import { CHROMIUM_ID, FIREFOX_ID, HOST_NAME } from '@/lib/integrations/companion/identity';
import { readText, writeText } from './files';
import { DATA_FOLDER, isWindows, PROGRAM, xdgFolder } from './paths';

/** Each browser's folder under the user's settings on Linux and on macOS, and its key in the registry. */
const PLACES = {
  chromium: { linux: 'chromium', mac: 'Chromium', key: 'Chromium' },
  chrome: { linux: 'google-chrome', mac: 'Google/Chrome', key: 'Google\\Chrome' },
  // Except on Linux, Brave reads Chrome's hosts.
  brave: { linux: 'BraveSoftware/Brave-Browser', mac: 'Google/Chrome', key: 'Google\\Chrome' },
  edge: { linux: 'microsoft-edge', mac: 'Microsoft Edge', key: 'Microsoft\\Edge' },
  firefox: { linux: '', mac: 'Mozilla', key: 'Mozilla' },
};

export type BrowserName = keyof typeof PLACES;
export const BROWSER_NAMES = Object.keys(PLACES) as BrowserName[];

export const LAUNCHER = path.join(DATA_FOLDER, isWindows ? 'host.cmd' : 'host');
const RECORD = path.join(DATA_FOLDER, 'installed.json');
const FILE_NAME = `${HOST_NAME}.json`;

/** Where one browser is told of the host. */
export interface Registration {
  browser: BrowserName;
  manifest: string;
  /** On Windows, the key that points to the manifest. */
  key?: string;
}

export interface Installation {
  registrations: Registration[];
  /** Ids that a store has given the extension. */
  extensionIds: string[];
}

export function usualRegistration(browser: BrowserName, platform = process.platform): Registration {
  const { linux, mac, key } = PLACES[browser];
  if (platform === 'win32') {
    const manifest = path.join(DATA_FOLDER, browser, FILE_NAME);
    return { browser, manifest, key: `HKCU\\Software\\${key}\\NativeMessagingHosts\\${HOST_NAME}` };
  }
  if (platform === 'darwin') return inProfile(browser, path.join(homedir(), 'Library/Application Support', mac));
  if (browser === 'firefox')
    return { browser, manifest: path.join(homedir(), '.mozilla/native-messaging-hosts', FILE_NAME) };
  return inProfile(browser, path.join(xdgFolder('XDG_CONFIG_HOME', '.config'), linux));
}

/** A browser of Chromium's family looks in its user data folder, wherever that is. */
export function inProfile(browser: BrowserName, folder: string): Registration {
  return { browser, manifest: path.resolve(folder, 'NativeMessagingHosts', FILE_NAME) };
}

export function readInstallation(): Installation {
  return JSON.parse(readText(RECORD) ?? '{"registrations":[],"extensionIds":[]}') as Installation;
}

/** A browser starts a host with no arguments of ours, and seldom with the PATH in which Node is found. */
export function launcherText(): string {
  const words = [process.execPath, PROGRAM];
  if (isWindows)
    return `@echo off\r\nchcp 65001 >nul\r\n${words.map((word) => `"${word.replaceAll('%', '%%')}"`).join(' ')} host\r\n`;
  return `#!/bin/sh\nexec ${words.map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(' ')} host\n`;
}

export function manifestText(browser: BrowserName, extensionIds: string[]): string {
  const allowed =
    browser === 'firefox'
      ? { allowed_extensions: [FIREFOX_ID] }
      : { allowed_origins: [CHROMIUM_ID, ...extensionIds].map((id) => `chrome-extension://${id}/`) };
  const manifest = {
    name: HOST_NAME,
    description: t('cli.hostDescription'),
    path: LAUNCHER,
    type: 'stdio',
    ...allowed,
  };
  return `${JSON.stringify(manifest, null, 2)}\n`;
}

/** Runs Windows' reg.exe, and answers whether it succeeded. */
export function reg(...args: string[]): boolean {
  try {
    execFileSync('reg', args, { stdio: 'ignore' });
    return true;
  } catch {
    return false;
  }
}

/** Adds to the installation. What was there is written again, so that all of it names this copy of the companion. */
export function register(added: Registration[], addedIds: string[] = []): Installation {
  const before = readInstallation();
  const all = [...before.registrations, ...added];
  const registrations = [...new Map(all.map((entry) => [`${entry.browser} ${entry.manifest}`, entry])).values()];
  const installation = { registrations, extensionIds: [...new Set([...before.extensionIds, ...addedIds])] };
  writeText(LAUNCHER, launcherText());
  chmodSync(LAUNCHER, 0o700);
  writeText(RECORD, JSON.stringify(installation, null, 2));
  for (const { browser, manifest, key } of registrations) {
    writeText(manifest, manifestText(browser, installation.extensionIds), 0o644);
    if (key) execFileSync('reg', ['add', key, '/ve', '/d', manifest, '/f'], { stdio: 'ignore' });
  }
  return installation;
}

/** Removes some browsers' registrations, and with the last of them the launcher. Returns those that it removed. */
export function unregister(browsers: BrowserName[]): Registration[] {
  const before = readInstallation();
  const removed = before.registrations.filter(({ browser }) => browsers.includes(browser));
  for (const { manifest, key } of removed) {
    rmSync(manifest, { force: true });
    if (key) reg('delete', key, '/f');
  }
  const registrations = before.registrations.filter((entry) => !removed.includes(entry));
  if (registrations.length > 0) {
    writeText(RECORD, JSON.stringify({ ...before, registrations }));
    // Two browsers may share a manifest.
    register([]);
  } else {
    for (const file of [LAUNCHER, RECORD]) rmSync(file, { force: true });
  }
  return removed;
}
