import { browser } from 'wxt/browser';
import { globalMarks, quickmarks } from '@/lib/browser/marks/stores.background';
import { readingQueue } from '@/lib/browser/queue/stores.background';
import { fail } from '@/lib/core/i18n/errors';
import { service } from '@/lib/core/messaging/message.background';
import { downloadSourcedScripts } from '@/lib/core/rc/scripts.background';
import { configFor, currentRc, rcText, saveRc } from '@/lib/core/rc/state.background';
import { canonicalJson } from '@/lib/core/storage/canonical-json';
import { store, type Store } from '@/lib/core/storage/store.background';
import { macros } from '@/lib/language/macros/macros.background';
import { INITIAL_SYNC_STATE, type SyncHost, syncStateSchema } from './engine';
import { syncing } from './options.commands';
import { splitLogicalLines, type SyncedData } from './replica';
import { settingsOfRcLine } from './settings';

type SyncedTable = Record<string, unknown>;

export const SYNCED_TABLES = [quickmarks, globalMarks, macros, readingQueue] as Store<SyncedTable>[];

export const syncState = store({
  key: 'sync.state',
  area: 'local',
  schema: syncStateSchema,
  initial: INITIAL_SYNC_STATE,
  unportable: true,
});

/**
 * If a synced store becomes unreadable, sync starts again as a new device. The lost data then comes back from the other
 * devices, instead of being deleted on all of them.
 */
export const resetSyncOnDataLoss = service(() => {
  for (const synced of [rcText, ...SYNCED_TABLES]) synced.onLoss(() => syncState.write(INITIAL_SYNC_STATE));
});

const mapValues = <A, B>(table: Record<string, A>, change: (value: A) => B): Record<string, B> =>
  Object.fromEntries(Object.entries(table).map(([name, value]) => [name, change(value)]));

const parseTableValues = ({ tables }: SyncedData, { declaration }: Store<SyncedTable>): SyncedTable =>
  mapValues(tables[declaration.key] ?? {}, (json): unknown => JSON.parse(json));

export const browserSyncHost: SyncHost = {
  now: () => Date.now(),
  newDevice: () => crypto.randomUUID().slice(0, 8),
  settings: settingsOfRcLine,
  state: syncState,
  drainingTables: [readingQueue.declaration.key],
  remote: {
    get: () => browser.storage.sync.get(null),
    set: (items) => browser.storage.sync.set(items),
    remove: (keys) => browser.storage.sync.remove(keys),
  },

  async read() {
    const { text, compiled } = await currentRc();
    // An rc that says `nosync` is never uploaded, even if an unsaved change overrides the option, because that rc would
    // switch sync off on the other devices.
    if (!compiled.config.option(syncing) || !(await configFor()).option(syncing)) return undefined;
    const data: SyncedData = { rc: text, tables: {} };
    for (const table of SYNCED_TABLES)
      data.tables[table.declaration.key] = mapValues(await table.read(), canonicalJson);
    return data;
  },

  understands: (data) =>
    SYNCED_TABLES.every((table) => table.declaration.schema.safeParse(parseTableValues(data, table)).success),

  async write(data, before) {
    for (const table of SYNCED_TABLES) {
      const [fresh, old] = [parseTableValues(data, table), canonicalJson(parseTableValues(before, table))];
      if (canonicalJson(fresh) === old) continue;
      await table.update((present) => (canonicalJson(present) === old ? fresh : fail('sync.changedMeanwhile')));
    }
    if (canonicalJson(splitLogicalLines(data.rc)) === canonicalJson(splitLogicalLines(before.rc))) return;
    await saveRc(data.rc, before.rc);
    void downloadSourcedScripts({ again: false });
  },
};
