import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import { type Config, optionValues } from '@/lib/core/config/config';
import type { AnyOption } from '@/lib/core/config/option';
import { report } from '@/lib/core/dispatch/log.background';
import { t } from '@/lib/core/i18n/text';
import { inFrame } from '@/lib/core/messaging/frames.background';
import { service } from '@/lib/core/messaging/message.background';
import { queryTabs, type Tab } from '@/lib/core/messaging/tabs.background';
import { createTaskQueue } from '@/lib/core/messaging/timing';
import { configFor, hasUnsaved, onConfigChange } from '@/lib/core/rc/state.background';
import { store } from '@/lib/core/storage/store.background';
import { viewedAddress } from '@/lib/core/text/viewed-address';
import type { TabNumberChunk } from './tab-number.frame';
import { tabnumbers, titlestring } from './titles.commands';

/** What has been put into titles, so that it can be taken out again. `numbers` is keyed by tab id. */
const shown = store({
  key: 'titles',
  area: 'session',
  schema: z.object({ numbers: z.record(z.string(), z.int()), hasWindowTitles: z.boolean() }),
  initial: { numbers: {}, hasWindowTitles: false },
});

const isSetAnywhere = (config: Config, { name }: AnyOption): boolean =>
  config.scopes(optionValues).some((scope) => config.get(optionValues, name, scope));

function windowTitleFor(tab: Tab, config: Config): string {
  const url = viewedAddress(tab.url);
  const values = { url, host: URL.parse(url)?.host ?? '' };
  const text = config.option(titlestring, tab.url).replace(/<(url|host)>/g, (_, name: 'url' | 'host') => values[name]);
  return text && `${text} `;
}

/** `loadedTabId` is a tab with a new page, which does not know its number yet. */
async function updateTitles(loadedTabId?: number): Promise<void> {
  const [before, shared] = await Promise.all([shown.read(), configFor()]);
  const isInUse = before.hasWindowTitles || Object.keys(before.numbers).length > 0;
  if (!isInUse && !isSetAnywhere(shared, tabnumbers) && !isSetAnywhere(shared, titlestring) && !(await hasUnsaved()))
    return;
  const after = { numbers: {} as Record<string, number>, hasWindowTitles: false };
  for (const tab of await queryTabs({})) {
    const config = await configFor(tab);
    const number = config.option(tabnumbers, tab.url) ? tab.index + 1 : undefined;
    if (number) after.numbers[tab.id] = number;
    // The answer is not awaited: a frozen tab gives none until it wakes, and the browser's own pages give none at all.
    if (number !== before.numbers[tab.id] || (number && tab.id === loadedTabId))
      inFrame<TabNumberChunk>('tab-number', tab.id)
        .show(number ?? null)
        .catch(() => undefined);
    after.hasWindowTitles ||= isSetAnywhere(config, titlestring);
    if (import.meta.env.FIREFOX && tab.active && (before.hasWindowTitles || after.hasWindowTitles))
      await browser.windows.update(tab.windowId, { titlePreface: windowTitleFor(tab, config) } as object);
  }
  await shown.update(() => after);
  if (!import.meta.env.FIREFOX && after.hasWindowTitles && !before.hasWindowTitles)
    await report({ level: 'warning', text: t('titlestring.firefoxOnly') }, 'config');
}

const enqueue = createTaskQueue();

/** Errors are ignored because a tab or a window may close during the update. */
const scheduleUpdate = (loadedTabId?: number): Promise<void> =>
  enqueue(() => updateTitles(loadedTabId)).catch(() => undefined);

export const titleUpdater = service(() => {
  const { tabs, webNavigation } = browser;
  const update = (): void => void scheduleUpdate();
  onConfigChange(update);
  for (const event of [tabs.onCreated, tabs.onMoved, tabs.onAttached, tabs.onRemoved]) event.addListener(update);
  webNavigation.onDOMContentLoaded.addListener(({ tabId, frameId }) => void (frameId === 0 && scheduleUpdate(tabId)));
  // A page that returns from the back-forward cache has its old number, and fires only this event.
  webNavigation.onCommitted.addListener(({ tabId, frameId, transitionQualifiers }) => {
    if (frameId === 0 && transitionQualifiers.includes('forward_back')) void scheduleUpdate(tabId);
  });
  if (!import.meta.env.FIREFOX) return;
  tabs.onActivated.addListener(update);
  tabs.onUpdated.addListener((_, { url }, { active }) => void (url && active && update()));
});
