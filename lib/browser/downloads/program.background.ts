import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import { report } from '@/lib/core/dispatch/log.background';
import { splitWords } from '@/lib/core/ex/split-words';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { service } from '@/lib/core/messaging/message.background';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { configFor, onConfigChange } from '@/lib/core/rc/state.background';
import { store } from '@/lib/core/storage/store.background';
import { shortenForMessage } from '@/lib/core/text/shorten';
import { safeFileName } from './file-name';
import { downloadall, downloadcommand } from './program.commands';
import type { DownloadItem } from './progress';

/** Resolves when the program has ended. Rejects if it could not start, or has failed. */
type ProgramRunner = (argv: string[], env: Record<string, string>) => Promise<void>;

let connect: (() => Promise<ProgramRunner>) | undefined;

/** Sets the function that connects to whatever runs programs. It fails if there is nothing to connect to. */
export function setDownloadRunner(connector: NonNullable<typeof connect>): void {
  connect = connector;
}

interface Download {
  url: string;
  /** The page that offers the download. */
  page: string;
  /** The file name that the page suggests. */
  name?: string;
}

/** A program cannot fetch a `blob:` or `data:` URL, and must not be made to read a local file. */
const isForProgram = (url: string): boolean => /^(https?|ftp|magnet):/.test(url);

async function programFor({ url, page }: Download, tab: Tab | undefined): Promise<string[] | undefined> {
  const words = splitWords((await configFor(tab)).option(downloadcommand, page));
  return words.length > 0 && isForProgram(url) ? words : undefined;
}

const connectToRunner = (): Promise<ProgramRunner> => connect?.() ?? fail('companion.off');

/** Never rejects. Returns whether the program has succeeded. */
async function runAndReport(run: ProgramRunner, words: string[], download: Download, tab?: Tab): Promise<boolean> {
  const { url, page, name = '' } = download;
  const values = { program: shortenForMessage(words[0] ?? ''), url: shortenForMessage(url) };
  const where = tab && { tab, frameId: 0 };
  await report(t('downloads.handed', values), 'companion', where);
  try {
    // A program would take a name that starts with a dash for an option.
    await run([...words, url], { VIMANA_URL: page, VIMANA_FILE: safeFileName(name).replace(/^-/, '_') });
    await report(t('downloads.programDone', values), 'companion', where);
    return true;
  } catch (error) {
    const text = t('downloads.programFailed', { url, cause: messageOf(error) });
    await report({ level: 'error', text }, 'companion', where);
    return false;
  }
}

/** Starts the program in 'downloadcommand' for a URL of the tab's page. Returns false if the browser must download it. */
export async function handToProgram(url: string, name: string | undefined, tab: Tab): Promise<boolean> {
  const download = { url, name, page: tab.url ?? '' };
  const words = await programFor(download, tab);
  if (words) void runAndReport(await connectToRunner(), words, download, tab);
  return !!words;
}

/** The addresses whose program has failed. If the user tries one again, the browser downloads it. */
const failedUrls = store({ key: 'downloads.failed', area: 'session', schema: z.array(z.string()), initial: [] });
const MAX_FAILED_URLS = 50;
/** Chromium also reports its earlier downloads as created, when it starts. */
const MAX_NEW_DOWNLOAD_AGE_MS = 10_000;

async function takeFromBrowser({ id, url, referrer, filename, ...item }: DownloadItem): Promise<void> {
  const isNew = item.state === 'in_progress' && Date.now() - Date.parse(item.startTime) < MAX_NEW_DOWNLOAD_AGE_MS;
  const download = { url, page: referrer || url, name: filename.split(/[\\/]/).at(-1) };
  if (!isNew || item.incognito || !(await configFor()).option(downloadall, download.page)) return;
  const words = await programFor(download, undefined);
  if (!words || (await failedUrls.read()).includes(url)) return;
  // The browser keeps the download unless the program can be started.
  const run = await connectToRunner();
  // At its creation, a download does not yet say which extension has started it.
  const findItem = async (): Promise<DownloadItem | undefined> => (await browser.downloads.search({ id }))[0];
  const current = await findItem();
  if (current?.state !== 'in_progress' || current.byExtensionId) return;
  await browser.downloads.cancel(id).catch(() => undefined);
  // A small file may have arrived in the meantime.
  if ((await findItem())?.state === 'complete') return;
  const runAndNoteFailure: ProgramRunner = (argv, env) =>
    run(argv, env).catch(async (error: unknown) => {
      await failedUrls.update((all) => [...all, url].slice(-MAX_FAILED_URLS));
      throw error;
    });
  if (await runAndReport(runAndNoteFailure, words, download)) await browser.downloads.erase({ id });
}

function onDownloadCreated(item: DownloadItem): void {
  takeFromBrowser(item).catch((error: unknown) =>
    report({ level: 'warning', text: t('downloads.keptByBrowser', { cause: messageOf(error) }) }, 'companion'),
  );
}

function watchDownloads(): boolean {
  // `browser.downloads` exists only once the permission has been granted.
  const created = (browser.downloads as typeof browser.downloads | undefined)?.onCreated;
  if (created && !created.hasListener(onDownloadCreated)) created.addListener(onDownloadCreated);
  return !!created;
}

const hasWarned = store({ key: 'downloads.warned', area: 'session', schema: z.boolean(), initial: false });

async function warnOfMissingPermission(): Promise<void> {
  if (watchDownloads() || (await hasWarned.read())) return;
  if (!(await configFor()).option(downloadall)) return;
  await hasWarned.write(true);
  await report({ level: 'warning', text: t('downloads.needsPermission') }, 'config');
}

export const downloadTakeover = service(() => {
  watchDownloads();
  browser.permissions.onAdded.addListener(() => void watchDownloads());
  onConfigChange(warnOfMissingPermission);
});
