import { browser } from 'wxt/browser';
import { exLine, optional, parseInteger, word } from '@/lib/ex/args';
import { command } from '@/lib/ex/command';
import type { Completer } from '@/lib/ex/completer';
import { clip, type Reader } from '@/lib/ex/reader';
import { fail, messageOf } from '@/lib/i18n/errors';
import { t } from '@/lib/i18n/text';
import { findTab, type Tab } from '@/lib/messaging/tabs.background';
import { completeAddress } from '@/lib/omnibar/omnibar.background';
import { type Destination, planMoves } from './layout';
import { openTab } from './open.background';
import { words } from './pick.background';
import { byRecency } from './recent.background';
import { checkedNewTabs, idsOf, showTab, stripOf, targets, windowsLike } from './strip.background';

export const tabnew = command({
  name: 'tabnew',
  count: true,
  leaves: true,
  // Page text stays protected, and :tabopen tells it from a typed keyword.
  args: { address: { ...words(completeAddress), read: (reader: Reader) => reader.untilBar().trim() } },
  async run({ args, tab, count = 1, execute }) {
    for (let left = checkedNewTabs(count); left > 0; left--)
      await (args.address ? execute(`tabopen ${args.address}`) : openTab(undefined, tab, { active: left === 1 }));
  },
});

export const tabduplicate = command({
  name: 'tabdu[plicate]',
  range: 'tabs',
  leaves: true,
  async run({ tabs, count = 1 }) {
    checkedNewTabs(tabs.length * count);
    for (const { id } of tabs) for (let made = 0; made < count; made++) await browser.tabs.duplicate(id);
  },
});

function parsePlace(text: string): Destination {
  if (text === '$') return { index: Infinity };
  if (/^\d+$/.test(text)) return { index: Number(text) - 1 };
  if (/^[+-]\d*$/.test(text)) return { by: Number(text.length > 1 ? text : `${text}1`) };
  return fail('tabs.badPlace', { text: clip(text) });
}

export const tabmove = command({
  name: 'tabm[ove]',
  range: 'tabs',
  bang: true,
  args: { place: optional(word(parsePlace)) },
  async run({ args, tab, tabs, count, bang }) {
    const place = args.place ?? { index: count ? count - 1 : Infinity };
    const [strip, moving] = [(await stripOf(tab)).tabs, new Set(idsOf(tabs))];
    // Pinned tabs stay to the left of the others.
    for (const pinned of [true, false]) {
      const side = strip.filter((each) => each.pinned === pinned);
      const start = side[0]?.index ?? 0;
      const to = 'by' in place ? { by: place.by * (count ?? 1), wrap: bang } : { index: place.index - start };
      for (const [id, index] of planMoves(idsOf(side), moving, to))
        await browser.tabs.move(id, { index: start + index });
    }
  },
});

/** Browsers unpin a tab that changes windows, or refuse to put it behind unpinned ones. */
async function moveToWindow(tabs: Tab[], windowId: number): Promise<void> {
  const pinned = tabs.filter((tab) => tab.pinned);
  for (const { id } of pinned.toReversed()) await browser.tabs.update(id, { pinned: false });
  await browser.tabs.move(idsOf(tabs), { windowId, index: -1 });
  for (const { id } of pinned) await browser.tabs.update(id, { pinned: true });
}

/** Shows the tab that the user was in, if it is among those that have moved, or else the first of them. */
async function follow(moved: Tab[], from: Tab, windowId: number): Promise<void> {
  await showTab({ ...(moved.find(({ id }) => id === from.id) ?? moved[0] ?? from), windowId }, from);
}

export const tabdetach = command({
  name: 'tabde[tach]',
  range: 'tabs',
  leaves: true,
  async run(context) {
    const tabs = await targets(context);
    const [first = context.tab, ...others] = tabs;
    const window = await browser.windows.create({ tabId: first.id, incognito: first.incognito });
    const windowId = window?.id ?? fail('message.noTab');
    if (first.pinned) await browser.tabs.update(first.id, { pinned: true });
    if (others.length > 0) await moveToWindow(others, windowId);
    // Firefox gives the new window's keyboard to no page until a tab is switched to.
    const passing = import.meta.env.FIREFOX ? await browser.tabs.create({ windowId, url: 'about:blank' }) : undefined;
    await follow(tabs, context.tab, windowId);
    if (passing?.id !== undefined) await browser.tabs.remove(passing.id);
  },
});

const completeWindow: Completer = async ({ tab }) => ({
  items: (await windowsLike(tab)).flatMap((tabs, index) => {
    const front = tabs.find(({ active }) => active);
    const description = t('tabs.window', { count: tabs.length, title: front?.title ?? '' });
    return front?.windowId === tab.windowId ? [] : { value: String(index + 1), description };
  }),
});

export const tabattach = command({
  name: 'taba[ttach]',
  range: 'tabs',
  leaves: true,
  args: { window: optional(word((text) => parseInteger(text, 1), completeWindow)) },
  async run(context) {
    const { args, tab } = context;
    const windows = await windowsLike(tab);
    const elsewhere = windows.flat().filter(({ windowId }) => windowId !== tab.windowId);
    const { windowId } = args.window
      ? (windows[args.window - 1]?.[0] ?? fail('tabs.noSuchWindow', { number: args.window, total: windows.length }))
      : ((await byRecency(elsewhere))[0] ?? fail('tabs.noOtherWindow'));
    if (windowId === tab.windowId) fail('tabs.sameWindow');
    const tabs = await targets(context);
    await moveToWindow(tabs, windowId);
    await follow(tabs, tab, windowId);
  },
});

export const tabdo = command({
  name: 'tabd[o]',
  aliases: ['bufd[o]'],
  range: 'tabs',
  leaves: true,
  args: { command: exLine },
  async run({ args, tab, tabs, ranged, execute }) {
    const all = ranged ? tabs : (await stripOf(tab)).tabs;
    // One page that no extension may enter should not keep the command from the others.
    const failures: string[] = [];
    for (const { id } of all) {
      const each = await findTab(id);
      if (each) await execute(args.command.text, each).catch((error: unknown) => failures.push(messageOf(error)));
    }
    if (failures[0]) fail('tabs.failedIn', { count: failures.length, total: all.length, cause: failures[0] });
  },
});
