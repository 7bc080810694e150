import { browser } from 'wxt/browser';
import { globalMarks, quickmarks } from '@/lib/browser/marks/stores.background';
import { fail } from '@/lib/core/i18n/errors';
import { service } from '@/lib/core/messaging/message.background';
import { downloadSourced } from '@/lib/core/rc/scripts.background';
import { configFor, currentRc, rcText, saveRc } from '@/lib/core/rc/state.background';
import { store, type Store } from '@/lib/core/storage/store.background';
import { macros } from '@/lib/language/macros/macros.background';
import { FIRST_STATE, type Host, stateSchema } from './engine';
import { syncing } from './options.commands';
import { canonical, type Data, unitsOf } from './replica';
import { settingsOf } from './settings';

type Table = Record<string, unknown>;

export const TABLES = [quickmarks, globalMarks, macros] as Store<Table>[];

export const syncState = store({
  key: 'sync.state',
  area: 'local',
  schema: stateSchema,
  initial: FIRST_STATE,
  unportable: true,
});

/** Starting again as a new device brings back what was lost here, instead of deleting it everywhere. */
export const rejoining = service(() => {
  for (const synced of [rcText, ...TABLES]) synced.onLoss(() => syncState.write(FIRST_STATE));
});

const mapValues = <A, B>(table: Record<string, A>, change: (value: A) => B): Record<string, B> =>
  Object.fromEntries(Object.entries(table).map(([name, value]) => [name, change(value)]));

const valuesIn = ({ tables }: Data, { declaration }: Store<Table>): Table =>
  mapValues(tables[declaration.key] ?? {}, (json): unknown => JSON.parse(json));

export const host: Host = {
  now: () => Date.now(),
  newDevice: () => crypto.randomUUID().slice(0, 8),
  settings: settingsOf,
  state: syncState,
  remote: {
    get: () => browser.storage.sync.get(null),
    set: (items) => browser.storage.sync.set(items),
    remove: (keys) => browser.storage.sync.remove(keys),
  },

  async read() {
    const { text, compiled } = await currentRc();
    // An rc that says `nosync` never leaves, even if an unsaved change overrides it: it would stop the other devices.
    if (!compiled.config.option(syncing) || !(await configFor()).option(syncing)) return undefined;
    const data: Data = { rc: text, tables: {} };
    for (const table of TABLES) data.tables[table.declaration.key] = mapValues(await table.read(), canonical);
    return data;
  },

  understands: (data) => TABLES.every((table) => table.declaration.schema.safeParse(valuesIn(data, table)).success),

  async write(data, before) {
    for (const table of TABLES) {
      const [fresh, old] = [valuesIn(data, table), canonical(valuesIn(before, table))];
      if (canonical(fresh) === old) continue;
      await table.update((present) => (canonical(present) === old ? fresh : fail('sync.changedMeanwhile')));
    }
    if (canonical(unitsOf(data.rc)) === canonical(unitsOf(before.rc))) return;
    await saveRc(data.rc, before.rc);
    void downloadSourced({ again: false });
  },
};
