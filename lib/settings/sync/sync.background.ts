import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import { executeAndReport } from '@/lib/core/dispatch/dispatch.background';
import { report } from '@/lib/core/dispatch/log.background';
import { messageOf } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { message, service } from '@/lib/core/messaging/message.background';
import { inTurn } from '@/lib/core/messaging/timing';
import { onConfigChange } from '@/lib/core/rc/state.background';
import { isStartUp } from '@/lib/core/storage/start-up.background';
import { store } from '@/lib/core/storage/store.background';
import { listCollisions, type Verdict } from './collisions';
import { type Outcome, syncOnce } from './engine';
import { host, syncState, TABLES } from './host.background';
import { QUOTA, sizeOf } from './wire';

const ALARM = 'sync';
/** Changes come in bursts, as do the items of one copy. */
const PAUSE = 2000;
const RETRY_MINUTES = 5;

const status = store({
  key: 'sync.status',
  area: 'session',
  schema: z.object({ text: z.string(), failed: z.boolean() }),
  initial: { text: '', failed: false },
});
type Status = Awaited<ReturnType<typeof status.read>>;

const turn = inTurn();
let timer: ReturnType<typeof setTimeout> | undefined;

function schedule(milliseconds = PAUSE): void {
  if (timer !== undefined) return;
  timer = setTimeout(() => {
    timer = undefined;
    void syncNow();
  }, milliseconds);
  // The timer ends with the worker. An alarm does not, but cannot be this short.
  void browser.alarms.create(ALARM, { delayInMinutes: 0.5 });
}

const kilobytes = (bytes: number): number => Math.ceil(bytes / 1024);

function statusOf(outcome: Outcome): Status {
  if (outcome.kind !== 'full') return { text: t(`sync.${outcome.kind}`), failed: outcome.kind === 'newer' };
  return { text: t('sync.full', { size: kilobytes(outcome.bytes), limit: kilobytes(QUOTA.total) }), failed: true };
}

async function round(verdict?: Verdict): Promise<Status> {
  try {
    const outcome = await syncOnce(host, verdict);
    if (outcome.kind === 'waiting') schedule(outcome.milliseconds);
    if (timer === undefined) await browser.alarms.clear(ALARM);
    return statusOf(outcome);
  } catch (error) {
    await browser.alarms.create(ALARM, { delayInMinutes: RETRY_MINUTES });
    return { text: t('sync.failed', { cause: messageOf(error) }), failed: true };
  }
}

/** Syncs, and tells the user of each new collision and of a new kind of failure. */
export function syncNow(verdict?: Verdict): Promise<Status> {
  return turn(async () => {
    const known = new Set((await syncState.read()).replica.collisions.map(String));
    const [before, after] = [await status.read(), await round(verdict)];
    if (after.text !== before.text) await status.write(after);
    if (after.failed && !before.failed) void report({ level: 'error', text: after.text }, 'storage');
    const count = (await syncState.read()).replica.collisions.filter((pair) => !known.has(String(pair))).length;
    if (count > 0) void report({ level: 'warning', text: t('sync.collided', { count }) }, 'storage');
    return after;
  });
}

export function clearRemote(): Promise<void> {
  return turn(() => browser.storage.sync.clear());
}

export const keepingInSync = service(() => {
  onConfigChange(() => schedule());
  for (const table of TABLES) table.onChange(() => schedule());
  browser.storage.sync.onChanged.addListener(() => schedule());
  browser.alarms.onAlarm.addListener(({ name }) => void (name === ALARM && syncNow()));
  void isStartUp().then((first) => first && schedule());
});

export const readStatus = message({
  name: 'sync.status',
  from: 'pages',
  input: z.null(),
  handle: async () => ({
    on: (await host.read()) !== undefined,
    status: await status.read(),
    size: kilobytes(sizeOf(await host.remote.get().catch(() => ({})))),
    limit: kilobytes(QUOTA.total),
    collisions: listCollisions((await syncState.read()).replica),
  }),
});

export const runSync = message({
  name: 'sync.now',
  from: 'pages',
  input: z.nullable(z.object({ keep: z.array(z.string()), drop: z.array(z.string()) })),
  handle: (verdict) => syncNow(verdict ?? undefined),
});

export const switchSync = message({
  name: 'sync.switch',
  from: 'pages',
  input: z.boolean(),
  async handle(on, sender) {
    await executeAndReport({ ex: on ? 'set sync&' : 'set nosync' }, { ...sender, category: 'config' });
    await syncNow();
  },
});
