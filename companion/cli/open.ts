import { spawn } from 'node:child_process';
import { mkdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseEnv } from 'node:util';
import { asUrl } from '@/lib/browser/open/address';
import { fail } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { entryPage, findDocs } from '../docs';
import { readText, statOf, writeText } from '../files';
import { findBrowser, requireBrowser, SANDBOX_FLAGS } from '../find-browser.js';
import { BUILDS_FOLDER, RC_FILE } from '../paths';
import { BROWSER_NAMES, type BrowserName, inProfile, readInstallation, register } from '../registration';
import { browserName, PROFILES } from './install';
import { misuse, readArguments, type Subcommand } from './subcommand';

const OPTIONS = {
  browser: { type: 'string', short: 'b' },
  firefox: { type: 'boolean' },
  width: { type: 'string' },
  height: { type: 'string' },
  profiles: { type: 'string' },
  print: { type: 'boolean' },
} as const;

async function docsFolders(): Promise<string[]> {
  // DOCV keeps the variable in a .env file.
  const dotenv = statOf('.env')?.isFile() ? (parseEnv(readText('.env') ?? '') as NodeJS.ProcessEnv) : {};
  process.env.DOCS_DIR ??= dotenv.DOCS_DIR ?? '';
  if (!statOf(RC_FILE)) return [];
  const [{ compileFile }, { docsdir }] = await Promise.all([
    import('./check'),
    import('@/lib/integrations/companion/docs.commands'),
  ]);
  return compileFile(RC_FILE).config.option(docsdir);
}

/** A path comes first, then a name in the documentation folders, then an address without a scheme. */
async function targetUrl(target: string): Promise<string> {
  if (statOf(target)) return entryPage(path.resolve(target)) ?? pathToFileURL(target).href;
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

interface Size {
  width: string;
  height: string;
}

function sizeOf(given: Partial<Size>): Size | undefined {
  if (given.width === undefined && given.height === undefined) return undefined;
  const { width = '1200', height = '800' } = given;
  for (const value of [width, height]) if (!/^[1-9]\d{1,4}$/.test(value)) misuse('open', t('cli.badSize', { value }));
  return { width, height };
}

/** After the flags that web-ext passes, Firefox would open the value of `--width` as an address. */
function sizeFirefox(profile: string, size: Size): void {
  const [file, window] = [path.join(profile, 'xulstore.json'), 'chrome://browser/content/browser.xhtml'];
  const stored = JSON.parse(readText(file) ?? '{}') as Record<string, object | undefined>;
  stored[window] = { ...stored[window], 'main-window': { ...size, sizemode: 'normal' } };
  writeText(file, JSON.stringify(stored));
}

function isAlive(pid: number): boolean {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch {
    return false;
  }
}

function webExtOptions(browser: BrowserName, program: string, profile: string, size?: Size): object {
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
      // Documents on disk are what this is mostly for.
      'extensions.webextensions.fileSchemeAccess.requireOptIn': false,
      // Firefox removes an unsigned extension on quitting, and would take its settings along.
      'extensions.webextensions.keepStorageOnUninstall': true,
      'extensions.webextensions.keepUuidOnUninstall': true,
    },
  };
}

export const open: Subcommand = async (args) => {
  const { values, positionals } = readArguments('open', args, OPTIONS, [0, Infinity]);
  const named = values.firefox ? 'firefox' : values.browser && browserName('open', values.browser);
  const browser = named || (BROWSER_NAMES.find((name) => findBrowser(name)) ?? 'chromium');
  const size = sizeOf(values);
  const urls = await Promise.all(positionals.map(targetUrl));
  if (values.print) return urls.forEach((url) => console.log(url));
  const program = requireBrowser(browser);
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) fail('cli.noDisplay');

  const profile = path.resolve(values.profiles ?? PROFILES, browser);
  const owner = path.join(profile, 'vimana.pid');
  if (isAlive(Number(readText(owner)))) {
    // A second start on the same profile hands its addresses to the first.
    const same = browser === 'firefox' ? ['--profile', profile] : [...SANDBOX_FLAGS, `--user-data-dir=${profile}`];
    spawn(program, [...same, ...urls], { stdio: 'ignore', detached: true }).unref();
    return console.log(t('cli.alreadyOpen', { profile }));
  }
  mkdirSync(profile, { recursive: true });
  if (size && browser === 'firefox') sizeFirefox(profile, size);
  const installed = readInstallation().registrations.some((entry) => entry.browser === browser);
  if (installed && browser !== 'firefox') register([inProfile(browser, profile)]);

  // web-ext can load an extension into branded Chrome, which ignores --load-extension.
  const { default: run } = await import('web-ext/run');
  // Its log is for the authors of extensions. A failure is thrown all the same.
  (await import('web-ext/util/logger')).consoleStream.startCapturing();
  const runner = await run({
    startUrl: urls.length > 0 ? urls : undefined,
    keepProfileChanges: true,
    noReload: true,
    noInput: true,
    ...webExtOptions(browser, program, profile, size),
  });
  writeText(owner, `${process.pid}`);
  process.on('exit', () => rmSync(owner, { force: true }));
  console.log(t('cli.opened', { program, profile }));
  runner.registerCleanup(() => process.exit());
};
