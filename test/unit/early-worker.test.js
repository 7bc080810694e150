import { setImmediate } from 'node:timers/promises';
import { afterEach, expect, test, vi } from 'vitest';
import { readCatalog } from '@/build/catalog';

const TAB = { id: 1, index: 0, url: 'https://a.test/' };
const SENDER = { id: 'vimana', url: 'moz-extension://vimana/overlay.html', tab: TAB, frameId: 1 };

/** A browser with every API. It notes listeners and serves `storage`, and no other call ever answers. */
function fakeBrowser(stored) {
  const listeners = [];
  const known = {
    'runtime.id': 'vimana',
    'runtime.getURL': (path) => `moz-extension://vimana${path}`,
    'permissions.contains': async () => false,
  };
  for (const area of ['local', 'session']) {
    known[`storage.${area}.get`] = async (key) => ({ [key]: stored[area][key] });
    known[`storage.${area}.set`] = async (items) => void Object.assign(stored[area], items);
  }
  const api = (path) =>
    new Proxy(() => new Promise(() => undefined), {
      get(_, name) {
        if (name === 'addListener') return (listener) => listeners.push({ event: path, listener });
        if (name === 'hasListener') return (wanted) => listeners.some(({ listener }) => listener === wanted);
        const inner = [path, String(name)].filter(Boolean).join('.');
        return (known[inner] ??= api(inner));
      },
    });
  Object.setPrototypeOf(globalThis.chrome, api(''));
  return listeners;
}

/** Starts a new run of Firefox's worker. */
async function wake(stored = { local: {}, session: {} }) {
  vi.resetModules();
  vi.stubEnv('FIREFOX', 'true');
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  const listeners = fakeBrowser(stored);
  (await import('@/lib/i18n/text')).useCatalog(readCatalog('locales/en'));
  (await import('@/lib/catalog/early.background')).startBackground();
  const fire = (name, ...args) => listeners.find(({ event }) => event === name).listener(...args);
  const send = (name, input, sender = SENDER) =>
    new Promise((answer) => fire('runtime.onMessage', { to: 'background', name, input }, sender, answer));
  return { listeners, fire, send, ...(await import('@/lib/messaging/stage.background')) };
}

/** The storage that an earlier run has left with this rc. */
async function after(rc) {
  const stored = { local: { rc: { format: 1, value: rc } }, session: {} };
  await wake(stored);
  await expect.poll(() => stored.session.digest, { timeout: 50_000 }).toBeDefined();
  return stored;
}

const completing = (line) => ['line.complete', { line, opening: 1 }];

afterEach(async () => {
  // The services go on until each waits for an answer that never comes.
  await setImmediate();
  Object.setPrototypeOf(globalThis.chrome, Object.prototype);
  vi.useRealTimers();
  vi.unstubAllEnvs();
  vi.resetModules();
});

test('the first turn listens to every event that a service does, once', async () => {
  const { listeners, makeWhole } = await wake();
  const first = listeners.map(({ event }) => event);
  await makeWhole();
  expect(listeners.map(({ event }) => event)).toEqual([...new Set(first)]);
});

test('an address is completed by the rc before the rest is loaded', async () => {
  const stored = await after('searchengine w https://w.test/%s\nsite a.test set maxitems=3\ncolorscheme forest');
  const { send, stage } = await wake(stored);
  const { value } = await send(...completing('open w x'));
  expect([value.hint, value.settings.maxitems]).toEqual([expect.stringMatching(/Search.* w\b/), 3]);
  const theme = await send('theme.read', { framed: true });
  expect(stage()).toBe('early');
  await send('config.snapshot', null);
  expect([stage(), await send('theme.read', { framed: true })]).toEqual(['whole', theme]);
});

test.each([
  ['another command', '', 'set ', SENDER],
  ["the user's own :open", 'command! open echo 1', 'open ', SENDER],
  ['a private window', '', 'open ', { ...SENDER, tab: { ...TAB, incognito: true } }],
])('completion waits for the whole worker for %s', async (_, rc, line, sender) => {
  const { send, stage } = await wake(await after(rc));
  const { error } = await send(...completing(line), sender);
  expect([error, stage()]).toEqual([undefined, 'whole']);
});

test('so it does after a change that was cut short', async () => {
  const stored = await after('set maxitems=3');
  stored.local.rc.value = 'set maxitems=4';
  stored.session.unannounced = { format: 1, value: true };
  const { send } = await wake(stored);
  expect((await send(...completing('open '))).value.settings.maxitems).toBe(4);
});

test('events that come early are heard once the worker is whole, in order, and none is overtaken', async () => {
  const { fire, send, stage } = await wake(await after(''));
  const { on } = await import('@/lib/messaging/events.background');
  const heard = [];
  on(chrome.webNavigation.onErrorOccurred, ({ url }) => void heard.push(`${url} ${stage()}`));
  fire('webNavigation.onErrorOccurred', { frameId: 1, url: 'about:blank' });
  expect(stage()).toBe('early');
  fire('webNavigation.onErrorOccurred', { frameId: 1, url: 'https://b.test/' });
  await send('frame.where', null);
  expect(heard).toEqual(['about:blank whole', 'https://b.test/ whole']);
});
