import type { Config } from '@/lib/core/config/config';
import { enabled } from '@/lib/core/config/core.commands';
import { findTab, queryTabs, type Tab } from '@/lib/core/messaging/tabs.background';
import { ahead } from './layout';
import { tabcycle, tabskip } from './options.commands';
import { isRestricted } from './reach.background';
import { showTab, stripOf } from './strip.background';

async function isSkipped(tab: Tab, config: Config): Promise<boolean> {
  const skipped = config.option(tabskip);
  return (
    // Firefox lets other extensions take tabs off the strip.
    !!(tab as { hidden?: boolean }).hidden ||
    (skipped.includes('suspended') && tab.discarded) ||
    (skipped.includes('disabled') && !config.option(enabled, tab.url)) ||
    (skipped.includes('restricted') && (await isRestricted(tab)))
  );
}

/** Listing a window of 500 tabs takes Chromium a third of a second, and most steps need only this one. */
async function neighbour({ id }: Tab, direction: 1 | -1): Promise<Tab | undefined> {
  const now = await findTab(id);
  if (!now || now.index + direction < 0) return undefined;
  return (await queryTabs({ windowId: now.windowId, index: now.index + direction }))[0];
}

/** Goes some tabs to the right or to the left, as 'tabcycle' and 'tabskip' say. */
export async function stepTabs(from: Tab, direction: 1 | -1, count: number, config: Config): Promise<void> {
  const next = count === 1 && (await neighbour(from, direction));
  if (next && !(await isSkipped(next, config))) return showTab(next, from);
  const { tabs, here } = await stripOf(from);
  const wrap = config.option(tabcycle);
  const stops: Tab[] = [];
  for (const tab of ahead(tabs, here, direction, wrap)) {
    if (stops.length >= count) break;
    if (!(await isSkipped(tab, config))) stops.push(tab);
  }
  const target = wrap ? stops[(count - 1) % stops.length] : stops.at(-1);
  if (target) await showTab(target, from);
}
