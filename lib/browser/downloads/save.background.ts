import { browser } from 'wxt/browser';
import { containerIdOf } from '@/lib/browser/tabs/container';
import { requirePermission } from '@/lib/core/dispatch/permission.background';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { dataUrlOf } from '@/lib/core/messaging/data-url';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { sleep } from '@/lib/core/messaging/timing';
import { shortenForMessage } from '@/lib/core/text/shorten';

export interface DownloadTarget {
  /** Relative to the downloads folder. */
  filename?: string;
  overwrite?: boolean;
  /** Whether to show the browser's "Save as" dialog. */
  ask?: boolean;
}

/** Without the container's id, Firefox requests the file with the cookies of the tabs that are in no container. */
const needsContainer = (url: string, tab: Tab): boolean => !!containerIdOf(tab) && /^https?:/i.test(url);

function startDownload(url: string, { filename, overwrite, ask }: DownloadTarget, tab: Tab): Promise<number> {
  return browser.downloads.download({
    url,
    filename,
    saveAs: ask,
    conflictAction: overwrite ? 'overwrite' : 'uniquify',
    ...(import.meta.env.FIREFOX && { incognito: tab.incognito }),
    ...(needsContainer(url, tab) && { cookieStoreId: containerIdOf(tab) }),
  });
}

/**
 * Makes the browser download a URL. Returns a message for the user as soon as the download has started. If a permission
 * must be asked for first, the Ex line `retry` runs once it is granted.
 */
export async function saveUrl(url: string, options: DownloadTarget, tab: Tab, retry?: string): Promise<string> {
  // Chromium would download with the cookies of normal windows, and list the file among their downloads.
  if (tab.incognito && !import.meta.env.FIREFOX) fail('hints.privateDownload');
  if (needsContainer(url, tab)) await requirePermission('cookies', tab, retry);
  await startDownload(url, options, tab).catch((error: unknown) =>
    fail('hints.cannotDownload', { url: shortenForMessage(url), cause: messageOf(error) }),
  );
  return t('hints.downloading', { name: options.filename ?? shortenForMessage(url) });
}

async function waitUntilSaved(id: number): Promise<string> {
  for (let delayMs = 10; ; delayMs = Math.min(500, delayMs * 2)) {
    const [item] = await browser.downloads.search({ id });
    if (item?.state === 'complete') return item.filename;
    if (item?.state !== 'in_progress') throw new Error(item?.error ?? 'USER_CANCELED');
    await sleep(delayMs);
  }
}

/** Writes a file, and returns its full path. */
export async function saveBlob(blob: Blob, options: DownloadTarget, tab: Tab): Promise<string> {
  // Chromium's worker cannot create an object URL, and Firefox refuses to download a data URL.
  const url = import.meta.env.FIREFOX ? URL.createObjectURL(blob) : await dataUrlOf(blob);
  let id: number | undefined;
  try {
    id = await startDownload(url, options, tab);
    return await waitUntilSaved(id);
  } catch (error) {
    const cause = /cancel/i.test(messageOf(error)) ? t('downloads.state.cancelled') : messageOf(error);
    return fail('downloads.notSaved', { name: options.filename ?? '', cause });
  } finally {
    if (import.meta.env.FIREFOX) URL.revokeObjectURL(url);
    // Without this, a file saved from a private tab stays listed: Chromium records it as a normal window's download.
    else if (tab.incognito && id !== undefined) await browser.downloads.erase({ id });
  }
}
