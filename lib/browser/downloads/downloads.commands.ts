import { browser } from 'wxt/browser';
import { type Choice, matching, words } from '@/lib/browser/tabs/pick.background';
import { oneOf, optional } from '@/lib/core/ex/args';
import { command, type Context } from '@/lib/core/ex/command';
import type { Completer } from '@/lib/core/ex/completer';
import type { Listing } from '@/lib/core/ex/output';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { sleep, within } from '@/lib/core/messaging/timing';
import { clip } from '@/lib/core/text/clip';
import { wildcase } from '@/lib/ui/completion/completion.commands';
import { overlayOf } from '@/lib/ui/overlay/call.background';
import { type Item, nameOf, progressText, type State, stateOf } from './progress';

const MOST_LISTED = 200;
const REFRESH = 500;

const ACTIONS = {
  pause: { states: ['running'], run: (id) => browser.downloads.pause(id) },
  // Firefox answers only when the download has ended.
  resume: { states: ['paused', 'failed'], run: (id) => within(200, browser.downloads.resume(id)) },
  cancel: { states: ['running', 'paused'], run: (id) => browser.downloads.cancel(id) },
  show: { states: ['done'], run: (id) => browser.downloads.show(id) },
  clear: { states: ['done', 'cancelled', 'failed'], run: (id) => browser.downloads.erase({ id }) },
} satisfies Record<string, { states: State[]; run(id: number): unknown }>;
type Action = keyof typeof ACTIONS;

/** The latest first. Private windows and the others do not see each other's. */
async function itemsFor({ incognito }: Tab, limit = MOST_LISTED): Promise<Item[]> {
  const items = await browser.downloads.search({ orderBy: ['-startTime'], limit });
  return items.filter((item) => item.incognito === incognito);
}

/** The address of a file that we wrote is its content, or means nothing any more. */
const sourceOf = ({ url }: Item): string => (/^(data|blob):/.test(url) ? '' : url);

function choicesFor(action: Action, items: Item[]): (Choice & { item: Item })[] {
  return items
    .filter((item) => (ACTIONS[action].states as State[]).includes(stateOf(item)))
    .map((item) => ({ number: String(item.id), title: nameOf(item), url: sourceOf(item), item }));
}

function listingOf(items: Item[]): Listing {
  return {
    title: t('downloads.title'),
    columns: [t('tabs.number'), t('downloads.file'), t('downloads.state'), t('downloads.progress'), t('tabs.address')],
    rows: items.map((item) => [
      String(item.id),
      nameOf(item),
      t(`downloads.state.${stateOf(item)}`),
      progressText(item, Date.now()),
      sourceOf(item),
    ]),
  };
}

const isRunning = (item: Item): boolean => stateOf(item) === 'running';

async function keepUpToDate(tab: Tab): Promise<void> {
  const overlay = await overlayOf(tab.id);
  for (let going = true; going;) {
    await sleep(REFRESH);
    const items = await itemsFor(tab);
    going = (await overlay.refresh(listingOf(items))) && items.some(isRunning);
  }
}

async function list({ tab, show }: Context<unknown>): Promise<void> {
  const items = await itemsFor(tab);
  await show(items.length > 0 ? listingOf(items) : t('downloads.none'));
  if (items.some(isRunning)) keepUpToDate(tab).catch(() => undefined);
}

const completeDownload: Completer = async ({ text, args, tab, caseRule }) => {
  const allowed = await browser.permissions.contains({ permissions: ['downloads'] });
  const choices = allowed && args.action ? choicesFor(args.action as Action, await itemsFor(tab)) : [];
  const items = matching(text, choices, caseRule).map(({ number, title, item }) => ({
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
  args: { action: optional(oneOf(Object.keys(ACTIONS) as Action[])), which: words(completeDownload) },
  async run(context) {
    const { action, which = '' } = context.args;
    if (!action) return list(context);
    const all = choicesFor(action, await itemsFor(context.tab, 0));
    // A number must not pick another download that has it in its name.
    const found = /^\d+$/.test(which)
      ? all.filter(({ number }) => number === which)
      : matching(which, all, context.option(wildcase));
    const chosen = context.bang && action !== 'show' ? found : found.slice(0, 1);
    if (!chosen[0]) fail(which ? 'downloads.noMatch' : 'downloads.nothing', { action, text: clip(which) });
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
