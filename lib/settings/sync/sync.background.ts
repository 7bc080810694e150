import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import { executeAndReport } from '@/lib/core/dispatch/dispatch.background';
import { report } from '@/lib/core/dispatch/log.background';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { message, service } from '@/lib/core/messaging/message.background';
import { createTaskQueue } from '@/lib/core/messaging/timing';
import { onConfigChange } from '@/lib/core/rc/state.background';
import { isStartUp } from '@/lib/core/storage/start-up.background';
import { store } from '@/lib/core/storage/store.background';
import { type CollisionResolution, listCollisions } from './collisions';
import { syncOnce, type SyncOutcome } from './engine';
import { eraseSyncedTable } from './erase';
import { browserSyncHost, SYNCED_TABLES, syncState } from './host.background';
import { quotaBytesOf, SYNC_QUOTA_BYTES } from './wire';

const SYNC_ALARM = 'sync';
/** Sync is delayed because changes come in bursts, and so do the items of another device's copy. */
const SYNC_DELAY_MS = 2000;
const RETRY_MINUTES = 5;

const syncStatus = store({
  key: 'sync.status',
  area: 'session',
  schema: z.object({ text: z.string(), failed: z.boolean() }),
  initial: { text: '', failed: false },
});
type SyncStatus = Awaited<ReturnType<typeof syncStatus.read>>;

const runInOrder = createTaskQueue();
let timer: ReturnType<typeof setTimeout> | undefined;

function scheduleSync(milliseconds = SYNC_DELAY_MS): void {
  if (timer !== undefined) return;
  timer = setTimeout(() => {
    timer = undefined;
    void syncNow();
  }, milliseconds);
  // The timer is lost if the worker stops, so an alarm backs it up. An alarm alone cannot have so short a delay.
  void browser.alarms.create(SYNC_ALARM, { delayInMinutes: 0.5 });
}

const toKilobytes = (bytes: number): number => Math.ceil(bytes / 1024);

function statusOf(outcome: SyncOutcome): SyncStatus {
  if (outcome.kind !== 'full') return { text: t(`sync.${outcome.kind}`), failed: outcome.kind === 'newer' };
  return {
    text: t('sync.full', { size: toKilobytes(outcome.bytes), limit: toKilobytes(SYNC_QUOTA_BYTES.total) }),
    failed: true,
  };
}

async function runSyncRound(resolution?: CollisionResolution): Promise<SyncStatus> {
  try {
    const outcome = await syncOnce(browserSyncHost, resolution);
    if (outcome.kind === 'waiting') scheduleSync(outcome.milliseconds);
    if (timer === undefined) await browser.alarms.clear(SYNC_ALARM);
    return statusOf(outcome);
  } catch (error) {
    await browser.alarms.create(SYNC_ALARM, { delayInMinutes: RETRY_MINUTES });
    return { text: t('sync.failed', { cause: messageOf(error) }), failed: true };
  }
}

/** Runs a sync round. Tells the user about new collisions, and about a failure if the round before did not fail. */
export function syncNow(resolution?: CollisionResolution): Promise<SyncStatus> {
  return runInOrder(async () => {
    const knownCollisions = new Set((await syncState.read()).replica.collisions.map(String));
    const [before, after] = [await syncStatus.read(), await runSyncRound(resolution)];
    if (after.text !== before.text) await syncStatus.write(after);
    if (after.failed && !before.failed) void report({ level: 'error', text: after.text }, 'storage');
    const count = (await syncState.read()).replica.collisions.filter(
      (pair) => !knownCollisions.has(String(pair)),
    ).length;
    if (count > 0) void report({ level: 'warning', text: t('sync.collided', { count }) }, 'storage');
    return after;
  });
}

export function clearSyncStorage(): Promise<void> {
  return runInOrder(() => browser.storage.sync.clear());
}

export const eraseSyncedCopies = service(() => {
  for (const table of SYNCED_TABLES) {
    table.onErase(async () => {
      // This round takes in the other devices' values, so that the replica records their deletion too. The uploaded copy
      // alone is not enough, because another device may overwrite it.
      await syncNow();
      await runInOrder(async () => {
        await table.write(table.declaration.initial);
        if (!(await eraseSyncedTable(browserSyncHost, table.declaration.key))) fail('sync.notErased');
      });
    });
  }
});

export const scheduleSyncOnChanges = service(() => {
  onConfigChange(() => scheduleSync());
  for (const table of SYNCED_TABLES) table.onChange(() => scheduleSync());
  browser.storage.sync.onChanged.addListener(() => scheduleSync());
  browser.alarms.onAlarm.addListener(({ name }) => {
    if (name === SYNC_ALARM) void syncNow();
  });
  void isStartUp().then((first) => {
    if (first) scheduleSync();
  });
});

export const readSyncStatus = message({
  name: 'sync.status',
  from: 'pages',
  input: z.null(),
  handle: async () => ({
    on: (await browserSyncHost.read()) !== undefined,
    status: await syncStatus.read(),
    size: toKilobytes(quotaBytesOf(await browserSyncHost.remote.get().catch(() => ({})))),
    limit: toKilobytes(SYNC_QUOTA_BYTES.total),
    collisions: listCollisions((await syncState.read()).replica),
  }),
});

export const runSync = message({
  name: 'sync.now',
  from: 'pages',
  input: z.nullable(z.object({ keep: z.array(z.string()), drop: z.array(z.string()) })),
  handle: (resolution) => syncNow(resolution ?? undefined),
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
