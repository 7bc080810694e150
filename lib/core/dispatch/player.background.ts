import * as z from 'zod/mini';
import type { CoreChunk } from '@/lib/core/frame/core.frame';
import { t } from '@/lib/core/i18n/text';
import { ESCAPE, type Stroke } from '@/lib/core/keys/types';
import { inFrame } from '@/lib/core/messaging/frames.background';
import { message, type Sender, service } from '@/lib/core/messaging/message.background';
import { resultWithin } from '@/lib/core/messaging/timing';
import { store } from '@/lib/core/storage/store.background';
import { report } from './log.background';
import { lastMapping } from './repeat.background';
import { strokesSchema } from './strokes.background';
import { type PreviousPage, readPreviousPage, waitForPage } from './wait-for-page.background';

/*
 * The key player carries typed-ahead keys and macros from one page to the next. Keys queued in a frame would be lost
 * when its page unloads, or would act on a tab that is no longer active. So before anything that may leave the page,
 * the player takes those keys, and afterwards sends them to whichever page is active. At any moment a key is either in
 * one frame's queue or in the player's.
 */

const PAGE_WAIT_MS = { typed: 10_000, macro: 60_000 };
/** A frame that takes longer than this to take the focus is considered blocked, and keys stop waiting for it. */
const FOCUS_MOVE_TIMEOUT_MS = 5000;
const MAX_FORWARDED_IDS = 500;

interface KeyPlayerState {
  queue: Stroke[];
  /** The batch at the head of the queue that was sent to a frame, and that the frame has not confirmed yet. */
  sent?: { id: number; length: number };
  /** The page that the keys were taken from. */
  from?: PreviousPage;
  /** A command is running. If the worker finds this set when it starts, it cannot know whether that command ran. */
  busy?: boolean;
  /** The ids of the latest `keys.forward` messages. Frames send one again if the worker stops before it answers. */
  forwarded?: number[];
}

const state = store<KeyPlayerState>({
  key: 'player',
  area: 'session',
  initial: { queue: [] },
  schema: z.object({
    queue: strokesSchema,
    sent: z.optional(z.object({ id: z.number(), length: z.int() })),
    from: z.optional(z.object({ tabId: z.int(), document: z.optional(z.number()), time: z.number() })),
    busy: z.optional(z.boolean()),
    forwarded: z.optional(z.array(z.number())),
  }),
});

let runningCommands = 0;
let playing = false;
/** Incremented whenever the current wait for a page should be abandoned. */
let interruptions = 0;
const idleCallbacks: (() => void)[] = [];

const withoutConfirmedKeys = (current: KeyPlayerState, id: number | undefined): KeyPlayerState =>
  current.sent && current.sent.id === id
    ? { ...current, queue: current.queue.slice(current.sent.length), sent: undefined }
    : current;

/** Drops the keys that mappings and macros have queued. With `all`, also drops the keys that the user typed. */
async function dropKeys(all: boolean): Promise<void> {
  interruptions++;
  await state.update(({ from, forwarded, queue }) => ({
    from,
    forwarded,
    queue: all ? [] : queue.filter((stroke) => stroke.from === 'user'),
  }));
}

async function sendNextBatch({ queue, from }: KeyPlayerState): Promise<void> {
  const macro = queue.some((stroke) => stroke.from === 'macro');
  const before = interruptions;
  const isStillWanted = (): boolean => interruptions === before;
  const target = await waitForPage(from, {
    patience: PAGE_WAIT_MS[macro ? 'macro' : 'typed'],
    isStillWanted,
    follow: true,
    forTypedKeys: !macro,
  });
  if (!isStillWanted()) return;
  if (!target) {
    await dropKeys(true);
    return report({ level: macro ? 'error' : 'warning', text: t(macro ? 'macro.noPage' : 'keys.noPage') }, 'macro');
  }
  const current = await state.update((old) => ({
    ...old,
    sent: old.sent ?? { id: Math.random(), length: old.queue.length },
  }));
  if (!current.sent || !isStillWanted()) return;
  const { id, length } = current.sent;
  try {
    await inFrame<CoreChunk>('core', target.tab.id, target.frameId).accept({
      id,
      strokes: current.queue.slice(0, length),
    });
  } catch {
    // The page unloaded meanwhile. The keys stay in the queue for the next page.
    return;
  }
  await state.update((old) => ({ ...withoutConfirmedKeys(old, id), from: isStillWanted() ? undefined : old.from }));
}

async function play(): Promise<void> {
  if (playing) return;
  playing = true;
  try {
    for (let current; (current = await state.read()).queue.length > 0 && runningCommands === 0;)
      await sendNextBatch(current);
  } finally {
    playing = false;
    if (runningCommands === 0) for (const resolve of idleCallbacks.splice(0)) resolve();
  }
}

/**
 * Moves a frame's queued keys into the player. Call the returned function once the page has been left. Its argument
 * `failed` drops the keys of mappings and macros.
 */
export async function takeOverKeyQueue(
  { tab, frameId }: Sender,
  busy: boolean,
): Promise<(failed?: boolean) => Promise<void>> {
  runningCommands++;
  interruptions++;
  const [taken, from] = await Promise.all([
    resultWithin(2000, inFrame<CoreChunk>('core', tab.id, frameId).handOver()).catch(() => undefined),
    readPreviousPage(tab.id),
  ]);
  const release = async (failed = false): Promise<void> => {
    try {
      if (failed) await dropKeys(false);
      await state.update((current) => ({ ...current, busy: false, from: { ...from, time: Date.now() } }));
    } finally {
      runningCommands--;
      void play();
    }
  };
  try {
    await state.update((current) => ({
      from,
      busy,
      forwarded: current.forwarded,
      queue: [...(taken?.strokes ?? []), ...withoutConfirmedKeys(current, taken?.accepted).queue],
    }));
    if (taken?.last) await lastMapping.for(tab).write(taken.last);
  } catch (error) {
    await release();
    throw error;
  }
  return release;
}

/** A frame is about to do something that may navigate. */
export const keysBeforeNavigation = message({
  name: 'keys.leave',
  from: 'frames',
  input: z.null(),
  handle: async (_, sender) => (await takeOverKeyQueue(sender, false))(),
});

/** A frame is about to move the focus to another frame. Its queued keys, and new ones, wait until the focus moves. */
export const keysBeforeFrameChange = message({
  name: 'keys.cross',
  from: 'frames',
  input: z.null(),
  async handle(_, sender) {
    const release = await takeOverKeyQueue(sender, false);
    void resultWithin(FOCUS_MOVE_TIMEOUT_MS, inFrame<CoreChunk>('core', sender.tab.id, sender.frameId).crossed())
      .catch(() => undefined)
      .then(() => release());
  },
});

/** Receives keys typed while the player holds earlier ones. Answers when the frame may handle keys itself again. */
export const forwardedKeys = message({
  name: 'keys.forward',
  from: 'frames',
  /** `leaving` identifies the sender's document, if that document is being unloaded. */
  input: z.object({ strokes: strokesSchema, leaving: z.optional(z.number()), id: z.number() }),
  async handle({ strokes: typed, leaving, id }, sender) {
    await recovered;
    const previousPageOf = (current: KeyPlayerState): PreviousPage | undefined =>
      leaving === undefined || current.from?.document === leaving
        ? current.from
        : { tabId: sender.tab.id, document: leaving, time: Date.now() };
    const { queue, from } = await state.update((current) =>
      typed.length === 0 || current.forwarded?.includes(id)
        ? current
        : {
            ...current,
            queue: [...current.queue, ...typed],
            from: previousPageOf(current),
            forwarded: [...(current.forwarded ?? []), id].slice(-MAX_FORWARDED_IDS),
          },
    );
    const stuck = queue.some((stroke) => stroke.from === 'macro') || (!!from && Date.now() - from.time > 1500);
    if (stuck && typed.some(({ key }) => key === ESCAPE)) await abortKeys.handle(null, sender);
    const idle = new Promise<void>((resolve) => idleCallbacks.push(resolve));
    void play();
    await idle;
  },
});

export const abortKeys = message({
  name: 'keys.abort',
  from: 'frames',
  input: z.null(),
  async handle(_, sender) {
    await dropKeys(true);
    await report({ level: 'warning', text: t('keys.interrupted') }, 'macro', sender);
  },
});

async function recoverAfterRestart(): Promise<void> {
  const { busy, queue } = await state.read();
  if (busy) await dropKeys(false);
  if (busy && queue.some(({ from }) => from === 'macro'))
    await report({ level: 'error', text: t('macro.workerStopped') }, 'macro');
  void play();
}

let recovered: Promise<void> | undefined;

export const resumeKeyPlayer = service(() => {
  recovered = recoverAfterRestart();
});
