import { spawn } from 'node:child_process';
import { mkdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseEnv } from 'node:util';
import { asUrl } from '@/lib/browser/open/address';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { findDocs, findEntryPage } from '../docs';
import { readText, tryStat, writeText } from '../files';
import { findBrowser, requireBrowser, SANDBOX_FLAGS } from '../find-browser.js';
import { BUILDS_FOLDER, RC_FILE } from '../paths';
import { BROWSER_NAMES, type BrowserName, profileRegistration, readInstallation, registerHost } from '../registration';
import { parseBrowserName, PROFILES_FOLDER } from './install';
import { failWithUsage, readArguments, type Subcommand } from './subcommand';

const OPTIONS = {
  browser: { type: 'string', short: 'b' },
  firefox: { type: 'boolean' },
  width: { type: 'string' },
  height: { type: 'string' },
  profiles: { type: 'string' },
  print: { type: 'boolean' },
} as const;

async function docsFolders(): Promise<string[]> {
  // DOCV keeps `DOCS_DIR` in a .env file, so that file is read too.
  const dotenv = tryStat('.env')?.isFile() ? (parseEnv(readText('.env') ?? '') as NodeJS.ProcessEnv) : {};
  process.env.DOCS_DIR ??= dotenv.DOCS_DIR ?? '';
  if (!tryStat(RC_FILE)) return [];
  const [{ compileRcFile }, { docsdir }] = await Promise.all([
    import('./check'),
    import('@/lib/integrations/companion/docs.commands'),
  ]);
  return compileRcFile(RC_FILE).config.option(docsdir);
}

/**
 * Resolves a target to a URL. The target is tried as a path, then as an address with a scheme, then as a name in the
 * documentation folders, and last as an address without a scheme.
 */
async function targetUrl(target: string): Promise<string> {
  if (tryStat(target)) return findEntryPage(path.resolve(target)) ?? pathToFileURL(target).href;
  if (path.isAbsolute(target) || /^\.\.?[/\\]/.test(target)) fail('file.missing', { path: target });
  const url = asUrl(target);
  if (url && /^[a-z][\w+.-]*:(?!\d)/i.test(target)) return url;
  try {
    return findDocs(target, await docsFolders());
  } catch (error) {
    if (url) return url;
    throw error;
  }
}

interface WindowSize {
  width: string;
  height: string;
}

function parseWindowSize(given: Partial<WindowSize>): WindowSize | undefined {
  if (given.width === undefined && given.height === undefined) return undefined;
  const { width = '1200', height = '800' } = given;
  for (const value of [width, height])
    if (!/^[1-9]\d{1,4}$/.test(value)) failWithUsage('open', t('cli.badSize', { value }));
  return { width, height };
}

/**
 * Sets the window's size in the profile. With `--width` on the command line, Firefox opens the flag's value as an
 * address, because of the flags that web-ext passes before it.
 */
function setFirefoxWindowSize(profile: string, size: WindowSize): void {
  const [file, window] = [path.join(profile, 'xulstore.json'), 'chrome://browser/content/browser.xhtml'];
  const stored = JSON.parse(readText(file) ?? '{}') as Record<string, object | undefined>;
  stored[window] = { ...stored[window], 'main-window': { ...size, sizemode: 'normal' } };
  writeText(file, JSON.stringify(stored));
}

function isProcessRunning(pid: number): boolean {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch {
    return false;
  }
}

function webExtOptions(browser: BrowserName, program: string, profile: string, size?: WindowSize): object {
  if (browser !== 'firefox') {
    const sourceDir = path.join(BUILDS_FOLDER, 'chrome-mv3');
    return {
      sourceDir,
      target: ['chromium'],
      chromiumBinary: program,
      chromiumProfile: profile,
      args: [...SANDBOX_FLAGS, ...(size ? [`--window-size=${size.width},${size.height}`] : [])],
    };
  }
  return {
    sourceDir: path.join(BUILDS_FOLDER, 'firefox-mv3'),
    firefox: program,
    firefoxProfile: profile,
    pref: {
      // `vimana open` is mostly used for documents on disk, so the extension needs access to `file:` pages.
      'extensions.webextensions.fileSchemeAccess.requireOptIn': false,
      // Without these, Vimana's settings are lost on quitting: Firefox removes an unsigned extension and its data.
      'extensions.webextensions.keepStorageOnUninstall': true,
      'extensions.webextensions.keepUuidOnUninstall': true,
    },
  };
}

export const open: Subcommand = async (args) => {
  const { values, positionals } = readArguments('open', args, OPTIONS, [0, Infinity]);
  const requestedBrowser = values.firefox ? 'firefox' : values.browser && parseBrowserName('open', values.browser);
  const browser = requestedBrowser || (BROWSER_NAMES.find((name) => findBrowser(name)) ?? 'chromium');
  const size = parseWindowSize(values);
  const urls = await Promise.all(positionals.map(targetUrl));
  if (values.print) return urls.forEach((url) => console.log(url));
  const program = requireBrowser(browser);
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) fail('cli.noDisplay');

  const profile = path.resolve(values.profiles ?? PROFILES_FOLDER, browser);
  const pidFile = path.join(profile, 'vimana.pid');
  if (isProcessRunning(Number(readText(pidFile)))) {
    // A second browser process on the same profile passes its addresses to the process that is already running.
    const profileFlags =
      browser === 'firefox' ? ['--profile', profile] : [...SANDBOX_FLAGS, `--user-data-dir=${profile}`];
    spawn(program, [...profileFlags, ...urls], { stdio: 'ignore', detached: true }).unref();
    return console.log(t('cli.alreadyOpen', { profile }));
  }
  mkdirSync(profile, { recursive: true });
  if (size && browser === 'firefox') setFirefoxWindowSize(profile, size);
  const installed = readInstallation().registrations.some((entry) => entry.browser === browser);
  if (installed && browser !== 'firefox') registerHost([profileRegistration(browser, profile)]);

  // web-ext can load an extension into branded Chrome, which ignores --load-extension.
  const { default: run } = await import('web-ext/run');
  // Hide web-ext's log, which is meant for the authors of extensions. web-ext still throws when it fails.
  (await import('web-ext/util/logger')).consoleStream.startCapturing();
  const runner = await run({
    startUrl: urls.length > 0 ? urls : undefined,
    keepProfileChanges: true,
    noReload: true,
    noInput: true,
    ...webExtOptions(browser, program, profile, size),
  });
  writeText(pidFile, `${process.pid}`);
  process.on('exit', () => rmSync(pidFile, { force: true }));
  console.log(t('cli.opened', { program, profile }));
  // `npm run dev` starts this command as its child, and sends a message after each build.
  process.on('message', () => void runner.reloadAllExtensions());
  runner.registerCleanup(() => process.exit());
};
