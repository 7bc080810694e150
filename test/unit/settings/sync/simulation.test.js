import { expect, test } from 'vitest';
import { compile } from '@/lib/core/rc/compile';
import { splitLogicalLines } from '@/lib/settings/sync/replica';
import { seeded } from '../../../seeded.js';
import { simulateDevices, WorkerStopped } from './simulated-devices.js';

const SEEDS = Number(process.env.SEEDS ?? 15);

async function simulate(seed, { stops }) {
  const random = seeded(seed);
  const net = simulateDevices(3, [0, -3_600_000, 90_000]);
  const [written, removed] = [new Set(), new Set()];
  let serial = 0;
  const randomText = (length) => Array.from({ length }, () => random(36).toString(36)).join('');
  const trackWritten = (text) => {
    written.add(text);
    return text;
  };
  const line = () =>
    trackWritten(
      [
        `set scrollstep=${++serial}`,
        `nnoremap ,${serial} j`,
        `nnoremap ,${serial}\n  \\ k`,
        `" ${serial} ${randomText(random(4) ? 5 : 5000)}`,
      ][random(4)],
    );

  for (let step = 0; step < 160; step++) {
    const device = net.devices[random(3)];
    const action = random(10);
    net.time += random(6000);
    if (action < 2) {
      const lines = splitLogicalLines(device.rc);
      const gone = lines.splice(
        random(lines.length + 1),
        random(2),
        ...(random(4) || lines.length < 2 ? [line()] : []),
      );
      for (const text of gone) removed.add(text);
      device.rc = lines.map((text) => `${text}\n`).join('');
    } else if (action === 2) {
      const name = 'abc'[random(3)];
      const { [name]: old, ...others } = device.macros;
      // The user can see a collision, so overwriting a colliding macro counts as removing both of its sides.
      for (const [slot, , , text] of device.state.replica.parts.macros ?? []) if (slot === name) removed.add(text);
      removed.add(old);
      device.macros = old && !random(3) ? others : { ...others, [name]: trackWritten(`"${++serial}j"`) };
    } else if (action < 7) {
      device.stopIn = stops && !random(4) ? random(6) : Infinity;
      await device.sync().catch((error) => expect(error).toBeInstanceOf(WorkerStopped));
      device.stopIn = Infinity;
    } else {
      for (let count = random(7); count > 0; count--) net.deliver(random(net.inFlight.length));
    }
  }
  await net.settle();

  const [first] = net.devices;
  for (const device of net.devices) {
    expect([device.rc, device.macros, device.collisions()]).toEqual([first.rc, first.macros, first.collisions()]);
    expect(device.writes.filter((time, index) => time - device.writes[index - 2] < 10_000)).toEqual([]);
  }
  expect(compile(first.rc).problems).toEqual([]);
  const collidingTexts = first.collisions().flatMap(({ sides }) => sides.map(({ text }) => text));
  const kept = new Set([...splitLogicalLines(first.rc), ...Object.values(first.macros), ...collidingTexts]);
  expect([...written].filter((text) => !removed.has(text) && !kept.has(text))).toEqual([]);
  if (!stops) {
    expect([...kept].filter((text) => removed.has(text) || !written.has(text))).toEqual([]);
    expect(new Set(splitLogicalLines(first.rc)).size).toBe(splitLogicalLines(first.rc).length);
  }
  return collidingTexts.length;
}

test.each([
  ['nothing is lost, doubled or brought back', { stops: false }],
  ['nothing is lost when the worker stops in the middle', { stops: true }],
])('three devices with late, reordered delivery agree in the end: %s', { timeout: 600_000 }, async (_, options) => {
  let collisions = 0;
  for (let seed = 1; seed <= SEEDS; seed++) {
    collisions += await simulate(seed, options).catch((error) => {
      throw Object.assign(error, { message: `seed ${seed}: ${error.message}` });
    });
  }
  expect(collisions).toBeGreaterThan(SEEDS);
});
