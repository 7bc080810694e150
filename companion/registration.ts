import { execFileSync } from 'node:child_process';
import { chmodSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { t } from '@/lib/core/i18n/text';
import { CHROMIUM_ID, FIREFOX_ID, HOST_NAME } from '@/lib/integrations/companion/identity';
import { readText, writeText } from './files';
import { DATA_FOLDER, isWindows, PROGRAM_FILE, xdgFolder } from './paths';

/** Each browser's folder under the user's settings on Linux and on macOS, and its key in the registry. */
const BROWSER_LOCATIONS = {
  chromium: { linux: 'chromium', mac: 'Chromium', key: 'Chromium' },
  chrome: { linux: 'google-chrome', mac: 'Google/Chrome', key: 'Google\\Chrome' },
  // Except on Linux, Brave uses the native hosts that are registered for Chrome.
  brave: { linux: 'BraveSoftware/Brave-Browser', mac: 'Google/Chrome', key: 'Google\\Chrome' },
  edge: { linux: 'microsoft-edge', mac: 'Microsoft Edge', key: 'Microsoft\\Edge' },
  firefox: { linux: '', mac: 'Mozilla', key: 'Mozilla' },
};

export type BrowserName = keyof typeof BROWSER_LOCATIONS;
export const BROWSER_NAMES = Object.keys(BROWSER_LOCATIONS) as BrowserName[];

export const LAUNCHER_FILE = path.join(DATA_FOLDER, isWindows ? 'host.cmd' : 'host');
const INSTALLATION_FILE = path.join(DATA_FOLDER, 'installed.json');
const MANIFEST_NAME = `${HOST_NAME}.json`;

/** Where the native host's manifest is installed for one browser. */
interface HostRegistration {
  browser: BrowserName;
  manifest: string;
  /** On Windows, the registry key that points to the manifest. */
  key?: string;
}

interface Installation {
  registrations: HostRegistration[];
  /** The ids that extension stores have given the extension. */
  extensionIds: string[];
}

export function defaultRegistration(browser: BrowserName, platform = process.platform): HostRegistration {
  const { linux, mac, key } = BROWSER_LOCATIONS[browser];
  if (platform === 'win32') {
    const manifest = path.join(DATA_FOLDER, browser, MANIFEST_NAME);
    return { browser, manifest, key: `HKCU\\Software\\${key}\\NativeMessagingHosts\\${HOST_NAME}` };
  }
  if (platform === 'darwin')
    return profileRegistration(browser, path.join(homedir(), 'Library/Application Support', mac));
  if (browser === 'firefox')
    return { browser, manifest: path.join(homedir(), '.mozilla/native-messaging-hosts', MANIFEST_NAME) };
  return profileRegistration(browser, path.join(xdgFolder('XDG_CONFIG_HOME', '.config'), linux));
}

/** The registration in a user data folder, which is where a Chromium-based browser looks for native hosts. */
export function profileRegistration(browser: BrowserName, folder: string): HostRegistration {
  return { browser, manifest: path.resolve(folder, 'NativeMessagingHosts', MANIFEST_NAME) };
}

export function readInstallation(): Installation {
  return JSON.parse(readText(INSTALLATION_FILE) ?? '{"registrations":[],"extensionIds":[]}') as Installation;
}

/**
 * The script that a browser runs to start the host. A script is needed because a browser cannot pass the `host`
 * argument, and seldom has Node on its PATH.
 */
export function launcherText(): string {
  const words = [process.execPath, PROGRAM_FILE];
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
    path: LAUNCHER_FILE,
    type: 'stdio',
    ...allowed,
  };
  return `${JSON.stringify(manifest, null, 2)}\n`;
}

/** Runs Windows' reg.exe, and returns whether it succeeded. */
export function runRegExe(...args: string[]): boolean {
  try {
    execFileSync('reg', args, { stdio: 'ignore' });
    return true;
  } catch {
    return false;
  }
}

/**
 * Adds registrations to the installation. The existing ones are written again, so that all of them point to this copy
 * of the companion.
 */
export function registerHost(added: HostRegistration[], addedIds: string[] = []): Installation {
  const before = readInstallation();
  const all = [...before.registrations, ...added];
  const registrations = [...new Map(all.map((entry) => [`${entry.browser} ${entry.manifest}`, entry])).values()];
  const installation = { registrations, extensionIds: [...new Set([...before.extensionIds, ...addedIds])] };
  writeText(LAUNCHER_FILE, launcherText());
  chmodSync(LAUNCHER_FILE, 0o700);
  writeText(INSTALLATION_FILE, JSON.stringify(installation, null, 2));
  for (const { browser, manifest, key } of registrations) {
    writeText(manifest, manifestText(browser, installation.extensionIds), 0o644);
    if (key) execFileSync('reg', ['add', key, '/ve', '/d', manifest, '/f'], { stdio: 'ignore' });
  }
  return installation;
}

/** Removes the registrations of some browsers and returns them. The launcher is removed with the last registration. */
export function unregisterHost(browsers: BrowserName[]): HostRegistration[] {
  const before = readInstallation();
  const removed = before.registrations.filter(({ browser }) => browsers.includes(browser));
  for (const { manifest, key } of removed) {
    rmSync(manifest, { force: true });
    if (key) runRegExe('delete', key, '/f');
  }
  const registrations = before.registrations.filter((entry) => !removed.includes(entry));
  if (registrations.length > 0) {
    writeText(INSTALLATION_FILE, JSON.stringify({ ...before, registrations }));
    // Two browsers may share a manifest, so the remaining manifests are written again.
    registerHost([]);
  } else {
    for (const file of [LAUNCHER_FILE, INSTALLATION_FILE]) rmSync(file, { force: true });
  }
  return removed;
}
