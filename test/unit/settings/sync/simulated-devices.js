import '@/lib/catalog/declarations';
import { listCollisions } from '@/lib/settings/sync/collisions';
import { INITIAL_SYNC_STATE, MIN_UPLOAD_INTERVAL_MS, syncOnce } from '@/lib/settings/sync/engine';
import { eraseSyncedTable } from '@/lib/settings/sync/erase';
import { settingsOfRcLine } from '@/lib/settings/sync/settings';
import { seeded } from '../../../seeded.js';
import { asStored } from '../../core/storage/fake-storage.js';

export class WorkerStopped extends Error {}

/** An rc that compresses far worse than a real one. */
export function incompressibleRc(bytes, seed = 1) {
  const random = seeded(seed);
  const line = () => `" ${Array.from({ length: 57 }, () => String.fromCharCode(33 + random(94))).join('')}\n`;
  return Array.from({ length: bytes / 60 }, line).join('');
}

export async function syncedPair(rc, macros = {}) {
  const net = simulateDevices(2);
  Object.assign(net.devices[0], { rc, macros });
  await net.settle();
  return [net, ...net.devices];
}

/** Chromium writes a number beyond 32 bits as 1.797734291123e+12. */
const bytesOf = (key, value) => Buffer.byteLength(key + JSON.stringify(value).replace(/:(\d)(\d{10,})/g, ':$1.$2e+12'));

/**
 * Simulates devices that run the real sync engine. As in the browsers, items are delivered one by one, and the last
 * write to each key wins.
 */
export function simulateDevices(count, clockSkewsMs = []) {
  let writes = 0;
  let deviceIdCount = 0;
  const self = { time: 1e12, inFlight: [] };

  function device(_, index) {
    const me = { rc: '', macros: {}, state: INITIAL_SYNC_STATE, items: {}, versions: {}, writes: [], stopIn: Infinity };
    const stopIfDue = () => {
      if (--me.stopIn < 0) throw new WorkerStopped();
    };
    const change = (entries) => {
      stopIfDue();
      me.writes.push(self.time);
      for (const [key, value] of entries) {
        const version = ++writes;
        me.receive({ key, value, version });
        for (const to of self.devices) if (to !== me) self.inFlight.push({ to, key, value, version });
      }
    };
    me.receive = ({ key, value, version }) => {
      if (version < me.versions[key]) return;
      me.versions[key] = version;
      if (value === undefined) delete me.items[key];
      else me.items[key] = value;
    };
    const host = {
      now: () => self.time + (clockSkewsMs[index] ?? 0),
      newDevice: () => `device${++deviceIdCount}`,
      settings: settingsOfRcLine,
      understands: ({ tables }) => !Object.values(tables.macros ?? {}).includes('null'),
      drainingTables: ['queue'],
      // A device without `queue` is one of the first release, which does not know that table.
      read: async () =>
        me.isSyncOff ? undefined : { rc: me.rc, tables: { macros: me.macros, ...(me.queue && { queue: me.queue }) } },
      async write({ rc, tables }) {
        stopIfDue();
        me.macros = asStored(tables.macros ?? {});
        me.queue &&= asStored(tables.queue ?? {});
        stopIfDue();
        me.rc = rc;
      },
      state: {
        read: async () => me.state,
        async write(state) {
          stopIfDue();
          me.state = asStored(me.queue ? state : { ...state, tables: undefined });
        },
      },
      remote: {
        get: async () => asStored(me.items),
        remove: async (keys) => change(keys.map((key) => [key])),
        async set(items) {
          const sizes = Object.entries({ ...me.items, ...items }).map((item) => bytesOf(...item));
          if (Math.max(...sizes) > 8192 || sizes.reduce((a, b) => a + b) > 102_400) throw new Error('over quota');
          change(Object.entries(items));
        },
      },
    };
    me.sync = (verdict) => syncOnce(host, verdict);
    me.eraseMacros = () => {
      me.macros = {};
      return eraseSyncedTable(host, 'macros');
    };
    me.collisions = () => listCollisions(me.state.replica);
    return me;
  }

  self.devices = Array.from({ length: count }, device);
  self.deliver = (index = 0) => self.inFlight.splice(index, 1).forEach((item) => item.to.receive(item));
  self.deliverAll = () => self.inFlight.splice(0).forEach((item) => item.to.receive(item));
  /** All devices sync at the same moment, again and again, until none has anything to send. */
  self.settle = async () => {
    for (let round = 0; round < 12; round++) {
      self.deliverAll();
      self.time += MIN_UPLOAD_INTERVAL_MS;
      for (const each of self.devices) await each.sync();
      if (self.inFlight.length === 0) return;
    }
    throw new Error('The devices never fell silent');
  };
  return self;
}
