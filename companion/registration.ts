import { execFileSync } from 'node:child_process';
import { chmodSync, rmSync } from 'node:fs';
import path from 'node:path';
import { t } from '@/lib/core/i18n/text';
import { CHROMIUM_IDS, FIREFOX_ID, HOST_NAME } from '@/lib/integrations/companion/identity';
import { readText, writeText } from './files';
import { buildLauncher, launcherFile, type TerminalEnvironment } from './launcher';
import { baseFolder, DATA_FOLDER, PROGRAM_FILE, vimanaFolder } from './paths';
import { THIS_PLATFORM } from './platform.js';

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

export const LAUNCHER_FILE = launcherFile(THIS_PLATFORM);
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
  environment?: TerminalEnvironment;
}

export function defaultRegistration(browser: BrowserName, platform = THIS_PLATFORM): HostRegistration {
  const { linux, mac, key } = BROWSER_LOCATIONS[browser];
  const { os, home, path } = platform;
  if (os === 'win32') {
    const manifest = path.join(vimanaFolder('data', platform), browser, MANIFEST_NAME);
    return { browser, manifest, key: `HKCU\\Software\\${key}\\NativeMessagingHosts\\${HOST_NAME}` };
  }
  if (os === 'darwin')
    return profileRegistration(browser, path.join(home, 'Library/Application Support', mac), platform);
  if (browser === 'firefox')
    return { browser, manifest: path.join(home, '.mozilla/native-messaging-hosts', MANIFEST_NAME) };
  return profileRegistration(browser, path.join(baseFolder('config', platform), linux), platform);
}

/**
 * The registration for a user data folder, which is where a Chromium-based browser looks for native hosts. On Windows it
 * looks only in the registry, whatever the folder.
 */
export function profileRegistration(browser: BrowserName, folder: string, platform = THIS_PLATFORM): HostRegistration {
  if (platform.os === 'win32') return defaultRegistration(browser, platform);
  return { browser, manifest: platform.path.resolve(folder, 'NativeMessagingHosts', MANIFEST_NAME) };
}

export function readInstallation(): Installation {
  return JSON.parse(readText(INSTALLATION_FILE) ?? '{"registrations":[],"extensionIds":[]}') as Installation;
}

/** The launcher that this copy of the companion writes. */
export function launcherText({ environment } = readInstallation()): string {
  return buildLauncher({ node: process.execPath, program: PROGRAM_FILE, environment }, THIS_PLATFORM);
}

export function manifestText(browser: BrowserName, extensionIds: string[]): string {
  const allowed =
    browser === 'firefox'
      ? { allowed_extensions: [FIREFOX_ID] }
      : { allowed_origins: [...CHROMIUM_IDS, ...extensionIds].map((id) => `chrome-extension://${id}/`) };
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
 * of the companion. Without an environment, the recorded one is kept.
 */
export function registerHost(
  added: HostRegistration[],
  addedIds: string[] = [],
  environment?: TerminalEnvironment,
): Installation {
  const before = readInstallation();
  const all = [...before.registrations, ...added];
  const registrations = [...new Map(all.map((entry) => [`${entry.browser} ${entry.manifest}`, entry])).values()];
  const installation = {
    registrations,
    extensionIds: [...new Set([...before.extensionIds, ...addedIds])],
    environment: environment ?? before.environment,
  };
  writeText(LAUNCHER_FILE, launcherText(installation));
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
