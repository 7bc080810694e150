import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import { openTab } from '@/lib/browser/tabs/open.background';
import { type Config, table } from '@/lib/core/config/config';
import { passkeys } from '@/lib/core/config/core.commands';
import { activeMappings } from '@/lib/core/config/mappings';
import { report } from '@/lib/core/dispatch/log.background';
import { t } from '@/lib/core/i18n/text';
import { parseKeys } from '@/lib/core/keys/notation';
import { message, service } from '@/lib/core/messaging/message.background';
import { Unreachable } from '@/lib/core/messaging/protocol';
import { queryTabs, type Tab } from '@/lib/core/messaging/tabs.background';
import { inTurn } from '@/lib/core/messaging/timing';
import { configFor } from '@/lib/core/rc/state.background';
import { store } from '@/lib/core/storage/store.background';
import { overlayOf } from '@/lib/ui/overlay/call.background';
import { indexOf, keyEntry } from './entries';
import { MANUAL_FILE, type ManualPage } from './manual';
import type { SheetMethods } from './sheet.overlay';
import { Topics } from './topics';
import { type KeyGroup, keyGroups, keyMatches } from './words';

/** Topics in plain text that plugins put into the built-in layer, by tag. */
export const addedTopics = table<string>('help');

let manual: Promise<ManualPage[]> | undefined;

export async function topicsFor(config: Config): Promise<Topics> {
  manual ??= fetch(browser.runtime.getURL(`/${MANUAL_FILE}` as '/')).then(
    (file) => file.json() as Promise<ManualPage[]>,
  );
  const added = (config.preset?.entries(addedTopics) ?? []).map(([name, text]): ManualPage => ({
    name,
    title: name,
    passages: [{ tag: name, title: name, level: 1, body: [['pre', {}, text]] }],
  }));
  return new Topics(indexOf(config), [...(await manual), ...added]);
}

export const readHelp = message({
  name: 'help.read',
  from: 'pages',
  input: z.null(),
  async handle(_, { tab }) {
    const { index, manual: pages } = await topicsFor(await configFor(tab));
    return { index, pages };
  },
});

/** Goes to one of our pages, in the tab of this window that shows it already, or else in a new one. */
export async function showPage(path: '/help.html' | '/tutorial.html', from: Tab): Promise<void> {
  const url = browser.runtime.getURL(path);
  const tabs = await queryTabs({ windowId: from.windowId });
  const open = [from, ...tabs].find((tab) => tab.url?.split('#')[0] === url.split('#')[0]);
  if (open) await browser.tabs.update(open.id, { url, active: true });
  // Chromium loads no page of an extension in a private window, and picks another if it is left the choice.
  else if (from.incognito && !import.meta.env.FIREFOX) await browser.tabs.create({ url });
  else await openTab(url, from);
}

function keysOnPage(config: Config, url: string, search: string): KeyGroup[] {
  const passed = parseKeys(config.option(passkeys, url));
  const taken = activeMappings(config, url).filter(
    ({ mode, lhs }) => !/[ni]/.test(mode) || !passed.includes(lhs[0] ?? ''),
  );
  return keyGroups(taken.map((mapping) => keyEntry(mapping, config)).filter((key) => keyMatches(search, key)));
}

const turn = inTurn();

/** Shows the keys that match a search or, without one, takes them away. The page must not learn the user's mappings. */
export const showKeys = message({
  name: 'help.keys',
  from: 'frames',
  input: z.nullable(z.string()),
  handle: (search, sender) =>
    turn(async () => {
      const { tab } = sender;
      const groups = search === null ? null : keysOnPage(await configFor(tab), tab.url ?? '', search.trim());
      await (await overlayOf<SheetMethods>(tab.id)).sheet(groups).catch(async (error: unknown) => {
        if (!(error instanceof Unreachable)) throw error;
        if (search === '') await report(t('help.noSheet'), 'page', sender);
      });
    }),
});

/** Loading an unpacked extension counts as installing it, at every start of the browser. */
const welcomed = store({ key: 'welcomed', area: 'local', schema: z.boolean(), initial: false, unportable: true });

async function welcome(reason: string): Promise<void> {
  if (await welcomed.read()) return;
  if (reason === 'install') await browser.tabs.create({ url: browser.runtime.getURL('/tutorial.html') });
  await welcomed.write(true);
}

export const firstInstall = service(() => {
  browser.runtime.onInstalled.addListener(({ reason }) => void welcome(reason));
});
