import { expect, test } from 'vitest';
import { mergeEvenly, SourceRunner } from '@/lib/browser/omnibar/source-runner';

async function* source(...lists) {
  yield* lists;
}

test('a slow source and a failing one hold up no other', async () => {
  let release;
  const slow = source(new Promise((resolve) => (release = resolve)));
  const failing = source(Promise.reject(new Error('broken')));
  const runner = new SourceRunner([slow, failing, source(['a'], ['a', 'b'])], new AbortController().signal, 5);
  await runner.waitForResults();
  expect([runner.lists[0], runner.lists[2][0], runner.done]).toEqual([[], 'a', false]);
  release(['late']);
  while (!runner.done) await runner.waitForResults();
  expect([runner.lists, runner.failure.message]).toEqual([[['late'], [], ['a', 'b']], 'broken']);
});

test('sources start on the first request, though it does not wait for them', async () => {
  const runner = new SourceRunner([source(['a'])], new AbortController().signal, 0);
  await runner.waitForResults();
  await expect.poll(() => runner.lists).toEqual([['a']]);
});

test('an endless source stops when the line changes', async () => {
  const changed = new AbortController();
  async function* endless() {
    for (;;) yield [];
  }
  const runner = new SourceRunner([endless()], changed.signal, 5);
  setTimeout(() => changed.abort());
  while (!runner.done) await runner.waitForResults();
  expect(changed.signal.aborted).toBe(true);
});

test('sources share the rows, keep their order, and list a page once', () => {
  const lower = (item) => item.toLowerCase();
  expect(mergeEvenly([[...'ab'], [...'BCDEF']], 5, lower).join('')).toBe('abCDE');
  expect(mergeEvenly([[...'abcde'], [...'VWXYZ']], 4, lower).join('')).toBe('abVW');
});
