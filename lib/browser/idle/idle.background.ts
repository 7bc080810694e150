import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import { type Config, optionValues } from '@/lib/core/config/config';
import { inFrame } from '@/lib/core/messaging/frames.background';
import { service } from '@/lib/core/messaging/message.background';
import { Unreachable } from '@/lib/core/messaging/protocol';
import { findTab, queryTabs, type Tab } from '@/lib/core/messaging/tabs.background';
import { inTurn, within } from '@/lib/core/messaging/timing';
import { configFor, hasUnsaved, onConfigChange } from '@/lib/core/rc/state.background';
import { isStartUp } from '@/lib/core/storage/start-up.background';
import { store } from '@/lib/core/storage/store.background';
import { suspendtimeout } from './idle.commands';
import type { IdleChunk } from './idle.frame';

const ALARM = 'idle';
/** Browsers keep no shorter alarm. Below it a timer does the work, as the worker lives that long. */
const SHORTEST_ALARM = 30_000;
const FRAME_PATIENCE = 3000;

/**
 * When the wait of each hidden tab began; null while no tab has a timeout. Chromium's `lastAccessed` will not do, as
 * it tells when a tab came to the front and not when it left.
 */
const waiting = store({
  key: 'idle',
  area: 'session',
  schema: z.nullable(z.record(z.string(), z.number())),
  initial: null,
});

const turn = inTurn();
let timer: ReturnType<typeof setTimeout> | undefined;

function isSpared(tab: Tab): boolean {
  const { camera, microphone, screen } = (tab as { sharingState?: Record<string, unknown> }).sharingState ?? {};
  const busy = [tab.active, tab.pinned, tab.audible, camera, microphone, screen].some(Boolean);
  return busy || tab.status === 'loading' || tab.autoDiscardable === false;
}

/** A page that cannot be looked into, or a frame that does not answer, may hold anything. */
async function isInUse({ id }: Tab): Promise<boolean> {
  const frames = (await browser.webNavigation.getAllFrames({ tabId: id })) ?? [];
  const onWeb = frames.filter(({ url, errorOccurred }) => /^https?:/.test(url) && !errorOccurred);
  // Blank frames, error pages and our own overlay have no script, and nothing to lose.
  const mustAnswer = new Set([0, ...onWeb.map(({ frameId }) => frameId)]);
  const answers = [...new Set([0, ...frames.map(({ frameId }) => frameId)])].map((frameId) =>
    within(FRAME_PATIENCE, inFrame<IdleChunk>('idle', id, frameId).isInUse()).catch(
      (error: unknown) => mustAnswer.has(frameId) || !(error instanceof Unreachable),
    ),
  );
  return (await Promise.all(answers)).some((answer) => answer !== false);
}

async function suspendIfIdle(tab: Tab): Promise<void> {
  if (isSpared(tab) || (await isInUse(tab))) return;
  const now = await findTab(tab.id);
  if (now && !isSpared(now)) await browser.tabs.discard(tab.id);
}

async function wakeAt(time: number): Promise<void> {
  clearTimeout(timer);
  if (time === Infinity) return void (await browser.alarms.clear(ALARM));
  const delay = time - Date.now();
  if (delay < SHORTEST_ALARM) timer = setTimeout(review, delay);
  await browser.alarms.create(ALARM, { when: Date.now() + Math.max(delay, SHORTEST_ALARM) });
}

/** Starts the wait of tabs that have been left, and suspends those whose wait is over. */
async function sweep(shown?: number): Promise<void> {
  const before = await waiting.read();
  if (!before) return;
  const [shared, differs] = await Promise.all([configFor(), hasUnsaved()]);
  const since: Record<string, number> = {};
  const now = Date.now();
  let next = Infinity;
  for (const tab of await queryTabs({ active: false, discarded: false })) {
    const timeout = (differs ? await configFor(tab) : shared).option(suspendtimeout, tab.url);
    // A tab in the background may yet come to a site that has a timeout.
    if (!timeout) {
      next = Math.min(next, now + (tab.status === 'loading' ? SHORTEST_ALARM : Infinity));
      continue;
    }
    let start = tab.id === shown ? now : (before[tab.id] ?? now);
    if (start + timeout <= now) {
      // A tab that closes meanwhile, or that the browser will not unload, is left as it is.
      suspendIfIdle(tab).catch(() => undefined);
      // If it is spared it waits anew, and not so briefly that looking at it becomes a load.
      start = now + Math.max(0, SHORTEST_ALARM - timeout);
    }
    since[tab.id] = start;
    next = Math.min(next, start + timeout);
  }
  await waiting.write(since);
  await wakeAt(next);
}

function review(shown?: number): void {
  turn(() => sweep(shown)).catch(console.error);
}

const hasTimeout = (config: Config): boolean =>
  config.scopes(optionValues).some((scope) => config.get(optionValues, suspendtimeout.name, scope));

async function followOption(): Promise<void> {
  let wanted = hasTimeout(await configFor());
  for (const tab of !wanted && (await hasUnsaved()) ? await queryTabs({ discarded: false }) : [])
    wanted ||= hasTimeout(await configFor(tab));
  const before = await waiting.read();
  await waiting.update(() => (wanted ? (before ?? {}) : null));
  if (wanted) await sweep();
  else if (before) await wakeAt(Infinity);
}

export const idleTabs = service(() => {
  const follow = (): void => void turn(followOption).catch(console.error);
  browser.tabs.onActivated.addListener(({ tabId }) => review(tabId));
  browser.tabs.onCreated.addListener(() => review());
  browser.alarms.onAlarm.addListener(({ name }) => void (name === ALARM && review()));
  onConfigChange(follow);
  void isStartUp().then((first) => first && follow());
});
