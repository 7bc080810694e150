import { expect, test } from 'vitest';
import { filterQueue, MAX_QUEUE_BYTES, pagesInOrder, withPagesAt } from '@/lib/browser/queue/entries';
import { canonicalJson } from '@/lib/core/storage/canonical-json';
import { seeded } from '../../../seeded.js';
import { incompressibleRc, simulateDevices, WorkerStopped } from './simulated-devices.js';

const mapValues = (table, change) => Object.fromEntries(Object.entries(table).map(([id, one]) => [id, change(one)]));
const queueOf = (device) => mapValues(device.queue, JSON.parse);
const edit = (device, change) => (device.queue = mapValues(change(queueOf(device)), canonicalJson));
const urls = (device) => pagesInOrder(queueOf(device)).map(({ url }) => url);
const push = (device, url, time = 1) => edit(device, (queue) => withPagesAt('back', queue, [{ url, title: '' }], time));

function pop(device) {
  const [first] = urls(device);
  edit(device, (queue) => filterQueue(queue, ({ url }) => url !== first));
  return first;
}

function devicesWithQueues(count) {
  const net = simulateDevices(count);
  for (const device of net.devices) device.queue = {};
  return [net, ...net.devices];
}

test('the last pop reaches the other device when nothing else is synced, and a push beats a pop', async () => {
  const [net, a, b] = devicesWithQueues(2);
  push(a, 'one');
  await net.settle();
  pop(a);
  push(b, 'one');
  await net.settle();
  expect([urls(a), urls(b)]).toEqual([['one'], ['one']]);
  pop(b);
  await net.settle();
  expect([urls(a), urls(b)]).toEqual([[], []]);
});

test.each([0, 1, 2, 3, Infinity])(
  'a device without a queue carries it, and has it after an update whose first round stops at write %d',
  async (stopIn) => {
    const [net, a, old] = devicesWithQueues(2);
    delete old.queue;
    push(a, 'one');
    push(a, 'two');
    await net.settle();
    old.rc = '"from the old one\n';
    await net.settle();
    expect([a.rc, urls(a), await old.sync()]).toEqual([old.rc, ['one', 'two'], { kind: 'synced' }]);

    Object.assign(old, { queue: {}, stopIn });
    push(old, 'three', 50);
    await old.sync().catch((error) => expect(error).toBeInstanceOf(WorkerStopped));
    old.stopIn = Infinity;
    await net.settle();
    expect([urls(a), urls(old)]).toEqual(Array(2).fill(['one', 'two', 'three']));
    pop(old);
    await net.settle();
    expect(urls(a)).toEqual(['two', 'three']);
  },
);

test('with late, reordered delivery, every page is either popped or in every queue, and nothing collides', async () => {
  for (let seed = 1; seed <= 8; seed++) {
    const random = seeded(seed);
    const [net, ...devices] = devicesWithQueues(3);
    const unread = new Set();
    for (let step = 0; step < 50; step++) {
      const device = devices[random(3)];
      net.time += random(8000);
      if (random(3) > 0) {
        push(device, `page${step}`, net.time);
        unread.add(`page${step}`);
      } else unread.delete(pop(device));
      if (random(2)) await device.sync();
      for (let count = random(4); count > 0 && net.inFlight.length > 0; count--)
        net.deliver(random(net.inFlight.length));
    }
    await net.settle();
    for (const device of devices)
      expect([urls(device), device.collisions()], `seed ${seed}`).toEqual([[...unread], []]);
  }
});

test('a full queue of random addresses fits beside an rc of 40 KB', async () => {
  const [net, a, b] = devicesWithQueues(2);
  const random = seeded(1);
  const address = () => Array.from({ length: 1000 }, () => String.fromCharCode(35 + random(57))).join('');
  a.rc = incompressibleRc(40_000);
  while (JSON.stringify(queueOf(a)).length < MAX_QUEUE_BYTES) push(a, address());
  await net.settle();
  expect([await a.sync(), b.rc, urls(b)]).toEqual([{ kind: 'synced' }, a.rc, urls(a)]);
});
