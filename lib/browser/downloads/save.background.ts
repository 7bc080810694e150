import { browser } from 'wxt/browser';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { dataUrlOf } from '@/lib/core/messaging/data-url';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { sleep } from '@/lib/core/messaging/timing';
import { clip } from '@/lib/core/text/clip';

export interface Target {
  /** Relative to the downloads folder. */
  filename?: string;
  overwrite?: boolean;
  /** The browser's dialog asks where. */
  ask?: boolean;
}

function start(url: string, { filename, overwrite, ask }: Target, tab: Tab): Promise<number> {
  return browser.downloads.download({
    url,
    filename,
    saveAs: ask,
    conflictAction: overwrite ? 'overwrite' : 'uniquify',
    ...(import.meta.env.FIREFOX && { incognito: tab.incognito }),
  });
}

/** Has the browser fetch an address. Returns as soon as that has begun. */
export async function saveUrl(url: string, target: Target, tab: Tab): Promise<string> {
  // Chromium would fetch it with the normal windows' cookies, and list it among their downloads.
  if (tab.incognito && !import.meta.env.FIREFOX) fail('hints.privateDownload');
  await start(url, target, tab).catch((error: unknown) =>
    fail('hints.cannotDownload', { url: clip(url), cause: messageOf(error) }),
  );
  return t('hints.downloading', { name: target.filename ?? clip(url) });
}

async function written(id: number): Promise<string> {
  for (let wait = 10; ; wait = Math.min(500, wait * 2)) {
    const [item] = await browser.downloads.search({ id });
    if (item?.state === 'complete') return item.filename;
    if (item?.state !== 'in_progress') throw new Error(item?.error ?? 'USER_CANCELED');
    await sleep(wait);
  }
}

/** Writes a file, and returns its full path. */
export async function saveBlob(blob: Blob, target: Target, tab: Tab): Promise<string> {
  // Chromium's worker cannot make an object URL, and Firefox downloads no data URL.
  const url = import.meta.env.FIREFOX ? URL.createObjectURL(blob) : await dataUrlOf(blob);
  let id: number | undefined;
  try {
    return await written((id = await start(url, target, tab)));
  } catch (error) {
    const cause = /cancel/i.test(messageOf(error)) ? t('downloads.state.cancelled') : messageOf(error);
    return fail('downloads.notSaved', { name: target.filename ?? '', cause });
  } finally {
    if (import.meta.env.FIREFOX) URL.revokeObjectURL(url);
    // Chromium lists it among the downloads of the normal windows.
    else if (tab.incognito && id !== undefined) await browser.downloads.erase({ id });
  }
}
