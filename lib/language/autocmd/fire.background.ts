import * as z from 'zod/mini';
import { executeAndReport } from '@/lib/core/dispatch/dispatch.background';
import { report } from '@/lib/core/dispatch/log.background';
import { lastUserCommand } from '@/lib/core/dispatch/run.background';
import { t } from '@/lib/core/i18n/text';
import { protectText } from '@/lib/core/keys/protected-text';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { configFor } from '@/lib/core/rc/state.background';
import { store } from '@/lib/core/storage/store.background';
import { withoutTabNumber } from '@/lib/core/text/tab-number';
import {
  allAutocommands,
  type Autocommand,
  autocommandMatches,
  eventignore,
  type EventName,
  optionNameIn,
} from './events';
import { countFiring, MAX_CONSECUTIVE_FIRINGS } from './loop-guard';

/** For each autocommand, how many times in a row it has fired and when it last fired. */
const streaks = store({
  key: 'streaks',
  area: 'session',
  schema: z.record(z.string(), z.object({ count: z.int(), time: z.number() })),
  initial: {},
});

/** The values of `<url>`, `<title>`, `<state>` and `<file>` in an autocommand. They override the tab's own values. */
export interface AutocmdDetails {
  url?: string;
  title?: string;
  state?: string;
  file?: string;
}

const listeners: ((event: EventName, tab: Tab, details: AutocmdDetails) => void)[] = [];

/**
 * Calls the listener for each event that is not in 'eventignore'. Some events are detected only while an autocommand
 * exists for them.
 */
export function onEvent(listener: (typeof listeners)[number]): void {
  listeners.push(listener);
}

class AutocmdLoopError extends Error {}

async function runAutocommand(
  id: string,
  { event, command }: Autocommand,
  tab: Tab,
  details: AutocmdDetails,
): Promise<void> {
  const values = {
    state: '',
    file: '',
    url: tab.url,
    title: withoutTabNumber(tab.title ?? ''),
    tab: String(tab.index + 1),
    ...details,
  };
  const ex = command.replace(/<(url|title|tab|state|file)>/g, (_, name: keyof typeof values) =>
    protectText(values[name] ?? ''),
  );

  async function throwIfLooping(streakId: string, kind: 'leaving' | 'staying'): Promise<void> {
    let count = 0;
    await streaks.for(tab).update((before) => {
      const after = countFiring(before, streakId, kind, Date.now(), lastUserCommand.time);
      count = after.count;
      return after.streaks;
    });
    if (count > MAX_CONSECUTIVE_FIRINGS)
      throw new AutocmdLoopError(t('autocmd.loop', { event, command, limit: MAX_CONSECUTIVE_FIRINGS }));
  }

  const sender = { tab, frameId: 0 };
  try {
    await throwIfLooping(`${tab.id} ${id}`, 'staying');
  } catch (error) {
    if (!(error instanceof AutocmdLoopError)) throw error;
    return report({ level: 'error', text: error.message }, 'autocmd', sender);
  }
  await executeAndReport(
    { ex, modifiers: { transient: true } },
    { ...sender, category: 'autocmd', leaving: () => throwIfLooping(id, 'leaving') },
  );
}

/** Runs the autocommands for an event, in the order of their definition. */
export async function fireAutocmdEvent(event: EventName, tab: Tab, details: AutocmdDetails = {}): Promise<void> {
  const config = await configFor(tab);
  const url = details.url ?? tab.url ?? '';
  if (config.option(eventignore, url).some((ignored) => ignored === 'all' || ignored === event)) return;
  for (const listener of listeners) listener(event, tab, details);
  // One edit of the rc can change many options, and that is not a loop.
  const streakSuffix = event === 'OptionSet' ? ` ${optionNameIn(details.state ?? '')}` : '';
  for (const [id, autocommand] of allAutocommands(config)) {
    if (autocommand.command && autocommand.event === event && autocommandMatches(autocommand, url, details.state))
      await runAutocommand(id + streakSuffix, autocommand, tab, details);
  }
}
