import { expect, test } from 'vitest';
import { MIN_UPLOAD_INTERVAL_MS } from '@/lib/settings/sync/engine';
import { packReplica } from '@/lib/settings/sync/wire';
import { incompressibleRc, simulateDevices, syncedPair } from './simulated-devices.js';

test.each([
  ['neighbouring lines', '"1\n"2\n"3\n', '"1\n"B\n"3\n', '"A\n"2\n"3\n', '"A\n"B\n"3\n', 0],
  ['an insertion after an edited line', '"1\n"2\n', '"1\n"A\n"2\n', '"B\n"2\n', '"B\n"A\n"2\n', 0],
  ['the same edit', '"1\n"2\n', '"1\n"X\n"Y\n', '"1\n"X\n"Y\n', '"1\n"X\n"Y\n', 0],
  ['an edit of a deleted line', '"1\n"2\n', '"1\n', '"1\n"B\n', '"1\n"B\n', 0],
  ['two additions', '"1\n', '"1\nmap a j', '"1\r\nmap b k\r\n', '"1\nmap a j\nmap b k\n', 0],
  ['one line', '"a b c d\n', '"a b c A\n', '"a b c B\n', '"a b c A\n"a b c B\n', 1],
  [
    'a line that is changed and commented out',
    'set tm=1\n',
    '"set tm=1\n',
    'set tm=1 hi=1\n',
    '"set tm=1\nset tm=1 hi=1\n',
    1,
  ],
  ['one line of two settings', 'set tm=1\n', 'set tm=1 hi=1\n', 'set tm=1 smd\n', 'set tm=1 hi=1\nset tm=1 smd\n', 1],
  ['one deletion and two mappings', '"1\nmap a j\n', '"1\nmap b j\n', '"1\nmap c j\n', '"1\nmap b j\nmap c j\n', 0],
  [
    'one deletion and two options',
    'set tm=1\n"2\n',
    'set hi=1\n"2\n',
    'set nosmd\n"2\n',
    'set hi=1\nset nosmd\n"2\n',
    0,
  ],
  ['one deletion and two comments', '"old\n', '"my keys\n', '"my sites\n', '"my keys\n"my sites\n', 0],
  ['one deletion and two actions', 'map a j\n', 'source keys\n', 'source sites\n', 'source keys\nsource sites\n', 0],
  ['one setting', '"1\n', '"1\nset tm=1\n', '"1\nset timeoutlen=2\n', '"1\nset tm=1\nset timeoutlen=2\n', 1],
  ['a continued line', 'map a\n\\ j\n', 'map a\n\\ k\n', 'map a\n\\ G\n', 'map a\n\\ k\nmap a\n\\ G\n', 1],
])('merges %s', async (_, base, earlier, later, merged, collisions) => {
  const [net, a, b] = await syncedPair(base);
  net.time += MIN_UPLOAD_INTERVAL_MS;
  a.rc = earlier;
  await a.sync();
  net.time += 5;
  b.rc = later;
  await b.sync();
  await net.settle();
  expect([a.rc, b.rc, a.collisions().length, b.collisions().length]).toEqual([merged, merged, collisions, collisions]);
});

test('devices that start from one dotfile do not double it', async () => {
  const net = simulateDevices(3);
  for (const device of net.devices) device.rc = 'set tm=5\n\nmap a j\n\nmap b k\n';
  net.devices[1].rc = 'set tm=5\n\nmap a j\nmap c G\n\nmap b k\n';
  await net.settle();
  expect(net.devices[2].rc).toBe('set tm=5\n\nmap a j\nmap c G\n\nmap b k\n');
});

test('a collision is settled for all devices, by one side or by both', async () => {
  const [net, a, b] = await syncedPair('set tm=1\n', { q: '"j"' });
  Object.assign(a, { rc: 'set tm=2\n', macros: { q: '"k"' } });
  Object.assign(b, { rc: 'set tm=3\n', macros: { q: '"G"' } });
  await net.settle();
  const [macro, lines] = a.collisions();
  expect([macro.name, macro.sides.map(({ text }) => text), a.macros]).toEqual(['q', ['"k"', '"G"'], { q: '"G"' }]);
  const { rc } = a;
  await a.sync({ keep: [macro.sides[0].id], drop: [macro.sides[1].id] });
  await b.sync({ keep: lines.sides.map(({ id }) => id), drop: [] });
  await net.settle();
  expect([b.macros, a.rc, a.collisions(), b.collisions()]).toEqual([{ q: '"k"' }, rc, [], []]);
});

test('60 KB of noise syncs, and merges when both devices edit it at once', async () => {
  const rc = incompressibleRc(61_440);
  const [net, a, b] = await syncedPair(rc);
  expect(b.rc).toBe(rc);
  a.rc = `"A\n${rc}`;
  b.rc = `${rc}"B\n`;
  await net.settle();
  expect([a.rc, b.rc]).toEqual([`"A\n${rc}"B\n`, `"A\n${rc}"B\n`]);
});

test('over quota, the rc and the last copy stay, and sync resumes once it fits', async () => {
  const [net, a, b] = await syncedPair('"1\n');
  const before = structuredClone(a.items);
  a.rc = incompressibleRc(120_000);
  expect(await a.sync()).toMatchObject({ kind: 'full' });
  expect([a.rc, a.items]).toEqual([incompressibleRc(120_000), before]);
  a.rc = '"2\n';
  await net.settle();
  expect(b.rc).toBe('"2\n');
});

test('a copy has no effect until its last item has come, nor if one is damaged', async () => {
  const [net, a, b] = await syncedPair('"1\n');
  a.rc = incompressibleRc(30_000);
  net.time += MIN_UPLOAD_INTERVAL_MS;
  await a.sync();
  expect(net.inFlight.length).toBeGreaterThan(3);
  while (net.inFlight.length > 1) {
    net.deliver(net.inFlight.length - 1);
    expect([await b.sync(), b.rc]).toEqual([{ kind: 'arriving' }, '"1\n']);
  }
  const [last] = net.inFlight;
  b.receive({ ...last, value: { ...last.value, data: last.value.data.replace(/(?<=^.{500}).{4}/, 'AAAA') } });
  expect([await b.sync(), b.rc]).toEqual([{ kind: 'arriving' }, '"1\n']);
  net.deliver();
  expect([await b.sync(), b.rc]).toEqual([{ kind: 'synced' }, a.rc]);
});

test('an empty remote state replaces nothing', async () => {
  const [net, a, b] = await syncedPair('"1\n', { q: '"j"' });
  b.items = await packReplica({ seen: { ...b.state.replica.seen, other: 1 }, parts: {}, collisions: [] }, 'other');
  await b.sync();
  b.items = {};
  Object.assign(a, { rc: '', macros: {} });
  await net.settle();
  expect([b.rc, b.macros, Object.keys(b.items).length]).toEqual(['"1\n', { q: '"j"' }, 1]);
});

test('a newer format, or a value that this version cannot store, is neither read nor overwritten', async () => {
  const unknown = { seen: { other: 1 }, parts: { macros: [['q', 'other', 1, 'null']] }, collisions: [] };
  for (const items of [{ 'other.0': { format: 2 } }, await packReplica(unknown, 'other')]) {
    const [device] = simulateDevices(1).devices;
    Object.assign(device, { rc: '"1\n', items: structuredClone(items) });
    expect([await device.sync(), device.rc, device.macros, device.items]).toEqual([
      { kind: 'newer' },
      '"1\n',
      {},
      items,
    ]);
  }
});

test('a copied profile goes on as a device of its own', async () => {
  const [net, a, b] = await syncedPair('"1\n');
  b.state = structuredClone(a.state);
  a.rc += '"A\n';
  await net.settle();
  b.rc += '"B\n';
  a.rc = `"0\n${a.rc}`;
  await net.settle();
  expect([a.rc, b.rc]).toEqual(['"0\n"1\n"A\n"B\n', '"0\n"1\n"A\n"B\n']);
});
