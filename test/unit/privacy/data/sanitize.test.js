import { expect, onTestFinished, test, vi } from 'vitest';
import '@/lib/catalog/start.background';
import { allStores } from '@/lib/core/storage/store.background';
import { SANITIZE_ITEMS, sanitizeItemsNamedBy } from '@/lib/privacy/data/items.background';
import { parseTimespan } from '@/lib/privacy/data/timespan';

test('every store that an item names exists', () => {
  const keys = Object.values(SANITIZE_ITEMS).flatMap(({ stores = [] }) => stores);
  expect(keys.filter((key) => !allStores.has(key))).toEqual([]);
});

test('"all" spares passwords unless they are named', () => {
  expect(Object.keys(SANITIZE_ITEMS).filter((name) => !sanitizeItemsNamedBy(['all']).includes(name))).toEqual([
    'passwords',
  ]);
  expect(sanitizeItemsNamedBy(['all', 'passwords'])).toEqual(Object.keys(SANITIZE_ITEMS));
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
