import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { seeded } from '../../../seeded.js';
import { SimulatedBrowser } from './simulated-browser.js';

const SEEDS = Number(process.env.VIMANA_MODEL_SEEDS ?? 150);
/** Longer than every deadline of a route. */
const SETTLE_MS = 130_000;

const realRandom = Math.random;

beforeEach(() => vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  Math.random = realRandom;
});

const ACTIONS = {
  escape: (browser) => browser.input((document) => document.escape()),
  stopWorker: (browser) => browser.stopWorker(),
  switchByHand: (browser) => browser.showTab(browser.tabs[browser.random(browser.tabs.length)]),
  pageLeavesByItself: (browser) => browser.load(browser.front),
};

/** The keys of a `:normal`, which may hold another. Their numbers lie between that of its own key and the next. */
function nestedKeysFor(number, steps, random, scale = 0.1) {
  const keys = steps.filter((step) => !ACTIONS[step] && (step !== 'n' || scale === 0.1));
  return Array.from({ length: 1 + random(4) }, (_, index) => {
    const key = { key: keys[random(keys.length)], from: 'macro', number: number + (index + 1) * scale };
    return key.key === 'n' ? { ...key, nested: nestedKeysFor(key.number, steps, random, scale / 10) } : key;
  });
}

const withNested = (keys) => keys.flatMap((key) => [key, ...withNested(key.nested ?? [])]);

/** Plays 30 random steps, each a key or the name of an action, at a typist's speed. */
async function play(seed, steps, options) {
  const random = seeded(seed);
  // Ids are random, and they decide which of two routes from the same millisecond counts as later.
  const randomForIds = seeded(seed + 1);
  Math.random = () => randomForIds(2 ** 24) / 2 ** 24;
  const browser = new SimulatedBrowser(random, options);
  const typed = [];
  for (let number = 0; number < 30; number++) {
    const step = steps[random(steps.length)];
    browser.note(`user: ${step} ${number} in tab ${browser.front.id}`);
    if (ACTIONS[step]) ACTIONS[step](browser);
    else {
      const key = { key: step, from: 'user', number };
      if (step === 'n') key.nested = nestedKeysFor(number, steps, random);
      typed.push(key);
      browser.input((document) => document.press(key));
    }
    await vi.advanceTimersByTimeAsync(random(4) === 0 ? random(400) : random(30));
  }
  await vi.advanceTimersByTimeAsync(SETTLE_MS);
  // Some event starts a stopped worker much later. No old key may run then.
  const { length } = browser.runs;
  await browser.inWorker(() => {});
  await vi.advanceTimersByTimeAsync(SETTLE_MS);
  expect(browser.runs).toHaveLength(length);
  expect(browser.errors).toEqual([]);
  return { browser, typed };
}

async function forEachSeed(steps, options, check) {
  for (let seed = 1; seed <= SEEDS; seed++) {
    const { browser, typed } = await play(seed * 7919, steps, options);
    try {
      await check(browser, typed);
    } catch (error) {
      throw new Error(`With seed ${seed}: ${error.message}\n${browser.log.join('\n')}`, { cause: error });
    }
  }
}

test('typing at any speed gives the result of typing slowly, with late and repeated messages', () =>
  forEachSeed([...'jjjjKKxnw'], { maxDelay: 60, faults: { duplicate: 20 }, tabs: 80 }, (browser, typed) => {
    let tab = 0;
    const slowly = withNested(typed).map(({ key, number }) => [number, 'jnw'.includes(key) ? tab : tab++]);
    expect(browser.runs.map((run) => [run.number, run.tab.id])).toEqual(slowly);
    expect(browser.lastMessageAt).toBe(-Infinity);
  }));

const EVERYTHING = [...'jjjjjjjjKKKxoodnnw', ...Object.keys(ACTIONS)];
const HARSH = { maxDelay: 250, faults: { duplicate: 20 }, privateTabs: 2 };

/**
 * The tabs that earlier commands have named, starting from the tab that got the key. After a switch by hand, nothing
 * tells the order of keys in two documents, so a command from another one may count as earlier.
 */
function namedTabs({ key, document }, { moves, received }) {
  const tabs = new Set([document.tab]);
  for (const { number, from, to } of moves)
    if (tabs.has(from) && (number < key.number || received.get(number).document !== document)) tabs.add(to);
  return tabs;
}

const PROPERTIES = {
  'no key runs twice'({ runs }) {
    expect(new Set(runs.map(({ number }) => number)).size).toBe(runs.length);
  },

  // When the user returns to a tab, the keys from the last visit may still be waiting in another one.
  'the keys of one visit to a document run in their order'({ runs, received, escapes }) {
    // A page that unloads just after Escape may not get its cancellation through, and the keys then run late.
    const isExcused = (document) => document.isGone && escapes.some((escape) => escape.document === document);
    const typed = runs.filter(({ from }) => from === 'user').map(({ number }) => received.get(number));
    for (const { document, visit } of typed.filter((each) => !isExcused(each.document))) {
      const numbers = typed
        .filter((each) => each.document === document && each.visit === visit)
        .map(({ key }) => key.number);
      expect(numbers).toEqual(numbers.toSorted((a, b) => a - b));
    }
  },

  // After a switch by hand, `:normal` goes on in its own tab while later keys run in another.
  'the keys of one :normal run in their order'({ runs }) {
    for (const { number: typed } of runs.filter(({ key, from }) => key === 'n' && from === 'user')) {
      const numbers = runs.map(({ number }) => number).filter((number) => Math.floor(number) === typed);
      expect(numbers).toEqual(numbers.toSorted((a, b) => a - b));
    }
  },

  'a key runs only in its own tab or in one that a command has named'({ runs, received, moves }) {
    const strays = runs.filter(({ number, tab }) => !namedTabs(received.get(number), { moves, received }).has(tab));
    expect(strays.map(({ number }) => number)).toEqual([]);
  },

  "a private window's keys run only in private windows"({ runs, received }) {
    const leaked = runs.filter(({ number, tab }) => received.get(number).document.tab.incognito && !tab.incognito);
    expect(leaked.map(({ number }) => number)).toEqual([]);
  },

  'a key runs, or the user is told of a loss'({ runs, received, lastMessageAt, workerStops }) {
    const hasRun = new Set(runs.map(({ number }) => number));
    // Nothing can know of a key whose page has gone, if the worker stopped before saving it.
    const isUnknowable = ({ holder, isSaved }) => holder.isGone && workerStops > 0 && !isSaved;
    const lost = [...received.values()].filter((each) => !hasRun.has(each.key.number) && !isUnknowable(each));
    expect(lost.filter(({ time }) => time > lastMessageAt).map(({ key }) => key.number)).toEqual([]);
  },

  'nothing that Escape has cancelled runs'({ runs, escapes }) {
    // A page that unloads just after Escape can no longer tell the router before the next page gets the keys.
    const cancelled = escapes.flatMap(({ document, keys }) =>
      document.isGone ? [] : keys.map(({ number }) => number),
    );
    expect(runs.map(({ number }) => number).filter((number) => cancelled.includes(number))).toEqual([]);
  },

  ':normal ends after its last key'({ runs, received, endedNormals }) {
    for (const { number, runs: runsByThen } of endedNormals) {
      const own = withNested(received.get(number).key.nested).map((key) => key.number);
      expect(runs.slice(runsByThen).filter((run) => own.includes(run.number))).toEqual([]);
    }
  },

  async 'every route ends, and the tab in front runs the next key'(browser) {
    expect(browser.documents.filter(({ gate }) => gate.route !== undefined)).toHaveLength(0);
    browser.input((document) => document.press({ key: 'j', from: 'user', number: 99 }));
    await vi.advanceTimersByTimeAsync(300);
    expect([browser.runs.at(-1).number, browser.runs.at(-1).tab.id]).toEqual([99, browser.front.id]);
  },
};

test('through worker stops, dying pages, dialogs, Escape and switches by hand, every property holds', () =>
  forEachSeed(EVERYTHING, HARSH, async (browser) => {
    for (const [name, check] of Object.entries(PROPERTIES)) {
      try {
        await check(browser);
      } catch (error) {
        throw new Error(`${name}: ${error.message}`, { cause: error });
      }
    }
  }));

/** Types these keys at once into a browser without delays, and runs `meanwhile` while they wait. */
async function typeAhead(keys, meanwhile) {
  const browser = new SimulatedBrowser((below) => below - 1, { maxDelay: 1 });
  for (const [number, key] of [...keys].entries())
    browser.input((document) => document.press({ key, from: 'user', number }));
  await vi.advanceTimersByTimeAsync(300);
  meanwhile?.(browser);
  await vi.advanceTimersByTimeAsync(SETTLE_MS);
  return { ran: browser.runs.map(({ key, tab }) => key + tab.id).join(' '), told: browser.lastMessageAt > 0 };
}

test.each([
  ['a slow page gets the keys', 'oj', undefined, { ran: 'o0 j0', told: false }],
  ['also if the worker stops meanwhile', 'oj', ACTIONS.stopWorker, { ran: 'o0 j0', told: false }],
  ['a switch by hand drops them', 'ox', ACTIONS.switchByHand, { ran: 'o0', told: true }],
  ['so does Escape', 'ox', ACTIONS.escape, { ran: 'o0', told: true }],
  ['and a dialog in which the user stays', 'dx', undefined, { ran: 'd0', told: true }],
])('%s', async (_, keys, meanwhile, outcome) => {
  expect(await typeAhead(keys, meanwhile)).toEqual(outcome);
});
