import { expect, test } from 'vitest';
import { Gathering, share } from '@/lib/browser/omnibar/gather';

async function* source(...lists) {
  yield* lists;
}

test('a slow source and a failing one hold up no other', async () => {
  let release;
  const slow = source(new Promise((resolve) => (release = resolve)));
  const failing = source(Promise.reject(new Error('broken')));
  const gathering = new Gathering([slow, failing, source(['a'], ['a', 'b'])], new AbortController().signal, 5);
  await gathering.advance();
  expect([gathering.lists[0], gathering.lists[2][0], gathering.done]).toEqual([[], 'a', false]);
  release(['late']);
  while (!gathering.done) await gathering.advance();
  expect([gathering.lists, gathering.failure.message]).toEqual([[['late'], [], ['a', 'b']], 'broken']);
});

test('sources start on the first request, though it does not wait for them', async () => {
  const gathering = new Gathering([source(['a'])], new AbortController().signal, 0);
  await gathering.advance();
  await expect.poll(() => gathering.lists).toEqual([['a']]);
});

test('an endless source stops when the line changes', async () => {
  const changed = new AbortController();
  async function* endless() {
    for (;;) yield [];
  }
  const gathering = new Gathering([endless()], changed.signal, 5);
  setTimeout(() => changed.abort());
  while (!gathering.done) await gathering.advance();
  expect(changed.signal.aborted).toBe(true);
});

test('sources share the rows, keep their order, and list a page once', () => {
  const lower = (item) => item.toLowerCase();
  expect(share([[...'ab'], [...'BCDEF']], 5, lower).join('')).toBe('abCDE');
  expect(share([[...'abcde'], [...'VWXYZ']], 4, lower).join('')).toBe('abVW');
});
