import { expect, onTestFinished, test, vi } from 'vitest';
import '@/lib/catalog/start.background';
import { textOf } from '@/lib/core/i18n/text';
import { allStores } from '@/lib/core/storage/store.background';
import { sanitizeQuestion } from '@/lib/privacy/data/describe.background';
import { DATA_KINDS, SANITIZE_ITEM_NAMES, sanitizeItemsNamedBy } from '@/lib/privacy/data/items.background';
import { sanitizeitems } from '@/lib/privacy/data/sanitize.commands';
import { parseTimespan } from '@/lib/privacy/data/timespan';

test('every kind of data has a text for the question, and its stores exist', () => {
  expect(Object.keys(DATA_KINDS).filter((name) => !textOf(`sanitize.kind.${name}`))).toEqual([]);
  const keys = Object.values(DATA_KINDS).flatMap(({ stores = [] }) => stores);
  expect(keys.filter((key) => !allStores.has(key))).toEqual([]);
});

// Outside a build, the code takes the browser to be Chromium.
test('passwords and saved cards go only when their item is named', () => {
  const spared = (words) => SANITIZE_ITEM_NAMES.filter((name) => !sanitizeItemsNamedBy(words).includes(name));
  expect(spared(['all'])).toEqual(['formdata', 'passwords']);
  expect(spared(sanitizeitems.default)).toEqual(expect.arrayContaining(['formdata', 'passwords']));
  expect(spared(['all', 'formdata', 'passwords'])).toEqual([]);
});

test('the question tells what follows the timespan from what goes wholly, and names each kind once', () => {
  expect(sanitizeQuestion(['formdata', 'history', 'messages'], parseTimespan('2h')).split('\n')).toEqual([
    'To delete (last 2 hours):',
    '• saved payment cards, saved addresses and remembered form entries',
    '• the history of visited pages and closed tabs',
    'To delete (all time):',
    '• the jump list, and the typed commands that opened pages',
    '• the last yank, command and search',
    '• the log of messages',
    'Delete all of this?',
  ]);
});

test('timespans', () => {
  const now = new Date(2026, 5, 20, 15, 30).getTime();
  const hoursBack = (text) => (now - parseTimespan(text, now).since) / 3_600_000;
  expect(['1', '2', '3', '4', '30m', '12h', '2d', '1w'].map(hoursBack)).toEqual([1, 2, 4, 15.5, 0.5, 12, 48, 168]);
  expect(parseTimespan('0').since).toBe(0);
  for (const text of ['', '5', '0h', '-1h', '1y']) expect(() => parseTimespan(text)).toThrow(/is no timespan/);
});

// The browser suite installs the extension at each start, and so never sees this event.
test("'sanitizeshutdown' deletes its items for all time when the browser starts, and not at an update", async () => {
  const rc = { format: 1, value: 'set sanitizeshutdown=cookies sanitizetimespan=1' };
  const browser = {
    runtime: { onStartup: { addListener: vi.fn() }, onInstalled: { addListener: vi.fn() } },
    browsingData: { remove: vi.fn() },
    storage: { local: { get: async () => ({ rc }) }, session: { get: async () => ({}) } },
  };
  vi.resetModules();
  vi.doMock('wxt/browser', () => ({ browser }));
  onTestFinished(() => {
    vi.doUnmock('wxt/browser');
    vi.resetModules();
  });
  await import('@/lib/catalog/declarations');
  (await import('@/lib/privacy/data/shutdown.background')).sanitizeAtStart.start();
  browser.runtime.onInstalled.addListener.mock.calls[0][0]({ reason: 'update' });
  browser.runtime.onStartup.addListener.mock.calls[0][0]();
  await expect.poll(() => browser.browsingData.remove.mock.calls).toEqual([[{}, { cookies: true }]]);
});
