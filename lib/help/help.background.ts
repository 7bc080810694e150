import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import { type Config, table } from '@/lib/config/config';
import { passkeys } from '@/lib/config/core.commands';
import { activeMappings } from '@/lib/config/mappings';
import { configFor } from '@/lib/config/state.background';
import { report } from '@/lib/ex/log.background';
import { t } from '@/lib/i18n/text';
import { parseKeys } from '@/lib/keys/notation';
import { message, service } from '@/lib/messaging/message.background';
import { Unreachable } from '@/lib/messaging/protocol';
import { queryTabs, type Tab } from '@/lib/messaging/tabs.background';
import { inTurn } from '@/lib/messaging/timing';
import { overlayOf } from '@/lib/overlay/call.background';
import { store } from '@/lib/storage/store.background';
import { openTab } from '@/lib/tabs/open.background';
import { indexOf, keyEntry } from './entries';
import { MANUAL_FILE, type ManualPage } from './manual';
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
      await (await overlayOf(tab.id)).sheet(groups).catch(async (error: unknown) => {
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
