import { browser } from 'wxt/browser';
import { matchChoices, type NumberedChoice, textUntilBar } from '@/lib/browser/tabs/pick.background';
import { oneOf, optional } from '@/lib/core/ex/args';
import { command, type RunContext } from '@/lib/core/ex/command';
import type { Completer } from '@/lib/core/ex/completer';
import type { Listing } from '@/lib/core/ex/output';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { resultWithin, sleep } from '@/lib/core/messaging/timing';
import { shortenForMessage } from '@/lib/core/text/shorten';
import { wildcase } from '@/lib/ui/completion/completion.commands';
import { connectToOverlay } from '@/lib/ui/overlay/call.background';
import { type DownloadItem, downloadNameOf, type DownloadState, downloadStateOf, progressText } from './progress';

const MAX_LISTED_DOWNLOADS = 200;
const REFRESH_INTERVAL_MS = 500;

const ACTIONS = {
  pause: { states: ['running'], run: (id) => browser.downloads.pause(id) },
  // Without the timeout, the command hangs: Firefox resolves `resume()` only when the download has ended.
  resume: { states: ['paused', 'failed'], run: (id) => resultWithin(200, browser.downloads.resume(id)) },
  cancel: { states: ['running', 'paused'], run: (id) => browser.downloads.cancel(id) },
  show: { states: ['done'], run: (id) => browser.downloads.show(id) },
  clear: { states: ['done', 'cancelled', 'failed'], run: (id) => browser.downloads.erase({ id }) },
} satisfies Record<string, { states: DownloadState[]; run(id: number): unknown }>;
type DownloadAction = keyof typeof ACTIONS;

/** The downloads, newest first. A private tab gets only private downloads, and a normal tab only normal ones. */
async function findDownloads({ incognito }: Tab, limit = MAX_LISTED_DOWNLOADS): Promise<DownloadItem[]> {
  const items = await browser.downloads.search({ orderBy: ['-startTime'], limit });
  return items.filter((item) => item.incognito === incognito);
}

/** Empty for files that Vimana wrote: a `data:` URL is the file's content, and a `blob:` URL has expired. */
const sourceUrlOf = ({ url }: DownloadItem): string => (/^(data|blob):/.test(url) ? '' : url);

function choicesFor(action: DownloadAction, items: DownloadItem[]): (NumberedChoice & { item: DownloadItem })[] {
  return items
    .filter((item) => (ACTIONS[action].states as DownloadState[]).includes(downloadStateOf(item)))
    .map((item) => ({ number: String(item.id), title: downloadNameOf(item), url: sourceUrlOf(item), item }));
}

function listingOf(items: DownloadItem[]): Listing {
  return {
    title: t('downloads.title'),
    columns: [t('tabs.number'), t('downloads.file'), t('downloads.state'), t('downloads.progress'), t('tabs.address')],
    rows: items.map((item) => [
      String(item.id),
      downloadNameOf(item),
      t(`downloads.state.${downloadStateOf(item)}`),
      progressText(item, Date.now()),
      sourceUrlOf(item),
    ]),
  };
}

const isRunning = (item: DownloadItem): boolean => downloadStateOf(item) === 'running';

async function refreshListingWhileRunning(tab: Tab): Promise<void> {
  const overlay = await connectToOverlay(tab.id);
  for (let shouldContinue = true; shouldContinue;) {
    await sleep(REFRESH_INTERVAL_MS);
    const items = await findDownloads(tab);
    shouldContinue = (await overlay.refresh(listingOf(items))) && items.some(isRunning);
  }
}

async function showDownloads({ tab, show }: RunContext<unknown>): Promise<void> {
  const items = await findDownloads(tab);
  await show(items.length > 0 ? listingOf(items) : t('downloads.none'));
  if (items.some(isRunning)) refreshListingWhileRunning(tab).catch(() => undefined);
}

const completeDownload: Completer = async ({ text, args, tab, caseRule }) => {
  const allowed = await browser.permissions.contains({ permissions: ['downloads'] });
  const choices = allowed && args.action ? choicesFor(args.action as DownloadAction, await findDownloads(tab)) : [];
  const items = matchChoices(text, choices, caseRule).map(({ number, title, item }) => ({
    value: number,
    label: `${number}: ${title}`,
    description: progressText(item, Date.now()),
    final: true,
  }));
  return { matched: true, items };
};

export const downloads = command({
  name: 'downl[oads]',
  aliases: ['dl'],
  bang: true,
  permission: 'downloads',
  args: { action: optional(oneOf(Object.keys(ACTIONS) as DownloadAction[])), which: textUntilBar(completeDownload) },
  async run(context) {
    const { action, which = '' } = context.args;
    if (!action) return showDownloads(context);
    const all = choicesFor(action, await findDownloads(context.tab, 0));
    // A number matches only the download with that id, never a download that has the number in its name.
    const found = /^\d+$/.test(which)
      ? all.filter(({ number }) => number === which)
      : matchChoices(which, all, context.option(wildcase));
    const chosen = context.bang && action !== 'show' ? found : found.slice(0, 1);
    if (!chosen[0]) fail(which ? 'downloads.noMatch' : 'downloads.nothing', { action, text: shortenForMessage(which) });
    for (const { item, title } of chosen) {
      try {
        await ACTIONS[action].run(item.id);
      } catch (error) {
        fail('downloads.refused', { action, name: title, cause: messageOf(error) });
      }
    }
    const name = chosen.length > 1 ? t('downloads.several', { count: chosen.length }) : chosen[0].title;
    return t(`downloads.did.${action}`, { name });
  },
});
