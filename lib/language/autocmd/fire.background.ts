import * as z from 'zod/mini';
import { executeAndReport } from '@/lib/core/dispatch/dispatch.background';
import { report } from '@/lib/core/dispatch/log.background';
import { activity } from '@/lib/core/dispatch/run.background';
import { t } from '@/lib/core/i18n/text';
import { protect } from '@/lib/core/keys/literal';
import type { Tab } from '@/lib/core/messaging/tabs.background';
import { configFor } from '@/lib/core/rc/state.background';
import { store } from '@/lib/core/storage/store.background';
import { allAutocommands, type Autocommand, eventignore, type EventName, matches } from './events';
import { countFiring, MOST_IN_A_ROW } from './loop-guard';

const streaks = store({
  key: 'streaks',
  area: 'session',
  schema: z.record(z.string(), z.object({ count: z.int(), time: z.number() })),
  initial: {},
});

/** What `<url>` and the like stand for in an autocommand, where that is not the tab's own. */
export interface Details {
  url?: string;
  title?: string;
  state?: string;
  file?: string;
}

const listeners: ((event: EventName, tab: Tab, details: Details) => void)[] = [];

/** The listener hears of each event that 'eventignore' lets through. Some are only watched for an autocommand. */
export function onEvent(listener: (typeof listeners)[number]): void {
  listeners.push(listener);
}

class Looping extends Error {}

async function runOne(id: string, { event, command }: Autocommand, tab: Tab, details: Details): Promise<void> {
  const values = { state: '', file: '', url: tab.url, title: tab.title, tab: String(tab.index + 1), ...details };
  const ex = command.replace(/<(url|title|tab|state|file)>/g, (_, name: keyof typeof values) =>
    protect(values[name] ?? ''),
  );

  async function guard(streak: string, kind: 'leaving' | 'staying'): Promise<void> {
    let count = 0;
    await streaks.for(tab).update((before) => {
      const after = countFiring(before, streak, kind, Date.now(), activity.time);
      count = after.count;
      return after.streaks;
    });
    if (count > MOST_IN_A_ROW) throw new Looping(t('autocmd.loop', { event, command, limit: MOST_IN_A_ROW }));
  }

  const where = { tab, frameId: 0 };
  try {
    await guard(`${tab.id} ${id}`, 'staying');
  } catch (error) {
    if (!(error instanceof Looping)) throw error;
    return report({ level: 'error', text: error.message }, 'autocmd', where);
  }
  await executeAndReport(
    { ex, modifiers: { transient: true } },
    { ...where, category: 'autocmd', leaving: () => guard(id, 'leaving') },
  );
}

/** Runs the autocommands for an event, in the order of their definition. */
export async function fire(event: EventName, tab: Tab, details: Details = {}): Promise<void> {
  const config = await configFor(tab);
  const url = details.url ?? tab.url ?? '';
  if (config.option(eventignore, url).some((ignored) => ignored === 'all' || ignored === event)) return;
  for (const listener of listeners) listener(event, tab, details);
  for (const [id, autocommand] of allAutocommands(config)) {
    if (
      autocommand.command &&
      autocommand.event === event &&
      matches(autocommand, event === 'ModeChanged' ? (details.state ?? '') : url)
    )
      await runOne(id, autocommand, tab, details);
  }
}
