import { expect, test } from 'vitest';
import { MIN_UPLOAD_INTERVAL_MS } from '@/lib/settings/sync/engine';
import { readCopies } from '@/lib/settings/sync/wire';
import { seeded } from '../../../seeded.js';
import { incompressibleRc, simulateDevices, syncedPair, WorkerStopped } from './simulated-devices.js';

const SECRET = { q: '"secret"' };

/** All that a device holds, with the copies in its `storage.sync` unpacked. */
const everythingOn = async ({ macros, state, items }) => JSON.stringify([macros, state, await readCopies(items)]);

test.each([
  ['beside an rc', '"1\n', () => undefined],
  ['when nothing else is synced', '', () => undefined],
  ['with sync off', '"1\n', (device) => (device.isSyncOff = true)],
  ['with sync off, when nothing else is synced', '', (device) => (device.isSyncOff = true)],
  ['while the rc is over the quota', '"1\n', (device) => (device.rc = incompressibleRc(120_000))],
  ['when they were deleted already, but not in the copy', '', (device) => (device.macros = {})],
])('erased macros leave the replica and the copy at once, and then the other device: %s', async (_, rc, prepare) => {
  for (const index of [0, 1]) {
    const [net, ...devices] = await syncedPair(rc, SECRET);
    const [eraser, other] = [devices[index], devices[1 - index]];
    prepare(eraser);
    await eraser.sync();
    expect(await everythingOn(eraser)).toContain('secret');
    expect(await eraser.eraseMacros()).toBe(true);
    expect(await everythingOn(eraser)).not.toContain('secret');
    await net.settle();
    expect((await everythingOn(eraser)) + (await everythingOn(other))).not.toContain('secret');
    expect(other.rc).toBe(rc);
  }
});

test("another device's copy that is not merged yet loses its macros and keeps its lines", async () => {
  const [net, a, b] = await syncedPair('"1\n', SECRET);
  Object.assign(b, { rc: '"1\n"B\n', macros: { ...SECRET, w: '"secret too"' } });
  net.time += MIN_UPLOAD_INTERVAL_MS;
  await b.sync();
  net.deliverAll();
  await a.eraseMacros();
  expect(await everythingOn(a)).not.toContain('secret');
  await net.settle();
  expect([a.rc, b.rc, a.macros, b.macros]).toEqual(['"1\n"B\n', '"1\n"B\n', {}, {}]);
});

test('with sync off, nothing new is sent, and what other devices have added since stays', async () => {
  const [net, a, b] = await syncedPair('"1\n', SECRET);
  Object.assign(a, { isSyncOff: true, rc: '"private\n' });
  b.macros = { ...SECRET, w: '"later"' };
  await net.settle();
  await a.eraseMacros();
  await net.settle();
  expect([b.rc, b.macros]).toEqual(['"1\n', { w: '"later"' }]);
});

test('a merge that was interrupted keeps no erased macro, and brings none back', async () => {
  const [net, a, b] = await syncedPair('"1\n', SECRET);
  Object.assign(b, { rc: '"1\n"B\n', macros: { ...SECRET, w: '"secret too"' } });
  net.time += MIN_UPLOAD_INTERVAL_MS;
  await b.sync();
  net.deliverAll();
  a.stopIn = 1;
  await expect(a.sync()).rejects.toThrow(WorkerStopped);
  a.stopIn = Infinity;
  await a.eraseMacros();
  expect(await everythingOn(a)).not.toContain('secret');
  await net.settle();
  expect([a.rc, a.macros, b.macros]).toEqual(['"1\n"B\n', {}, {}]);
});

test('a damaged copy is removed, and one of a newer format is left and reported', async () => {
  const [, a] = await syncedPair('"1\n', SECRET);
  for (const item of Object.values(a.items)) item.data = item.data.slice(0, -8);
  await a.eraseMacros();
  expect(a.items).toEqual({});

  const [, b] = await syncedPair('"1\n', SECRET);
  b.items = { 'other.0': { format: 2 } };
  expect([await b.eraseMacros(), b.items]).toEqual([false, { 'other.0': { format: 2 } }]);
  expect(JSON.stringify(b.state)).not.toContain('secret');
});

test.each([
  ['with an rc', true],
  ['with macros alone', false],
])('with late, reordered delivery, erased macros end up nowhere and all else stays: %s', async (_, hasRc) => {
  let erasedCount = 0;
  for (let seed = 1; seed <= 40; seed++) {
    const random = seeded(seed);
    const net = simulateDevices(3, [0, -3_600_000, 90_000]);
    const [lines, macros, erased] = [[], [], new Set()];
    for (let step = 0; step < 80; step++) {
      const device = net.devices[random(3)];
      const action = random(12);
      net.time += random(6000);
      if (action === 0 && hasRc) {
        lines.push(`" line ${step}`);
        device.rc += `${lines.at(-1)}\n`;
      } else if (action === 1) {
        macros.push(`macro${step}.`);
        device.macros = { ...device.macros, [macros.at(-1)]: '"j"' };
      } else if (action === 2) {
        const before = await everythingOn(device);
        // As `eraseSyncedCopies` does.
        await device.sync();
        await device.eraseMacros();
        for (const name of macros) if (before.includes(name)) erased.add(name);
        expect(await everythingOn(device), `seed ${seed}`).not.toMatch(/macro\d/);
      } else if (action < 8) await device.sync();
      else for (let count = random(7); count > 0; count--) net.deliver(random(net.inFlight.length));
    }
    await net.settle();
    for (const device of net.devices) {
      const kept = macros.filter((name) => !erased.has(name)).sort();
      const anywhere = new Set((await everythingOn(device)).match(/macro\d+\./g));
      expect([Object.keys(device.macros).sort(), [...anywhere].sort()], `seed ${seed}`).toEqual([kept, kept]);
      expect(device.rc.split('\n').slice(0, -1).sort(), `seed ${seed}`).toEqual(lines.toSorted());
    }
    erasedCount += erased.size;
  }
  expect(erasedCount).toBeGreaterThan(40);
});
