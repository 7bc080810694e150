import * as z from 'zod/mini';
import type { CoreChunk } from '@/lib/core/frame/core.frame';
import { t } from '@/lib/core/i18n/text';
import { ESCAPE, type Stroke } from '@/lib/core/keys/types';
import { inFrame } from '@/lib/core/messaging/frames.background';
import { message, type Sender, service } from '@/lib/core/messaging/message.background';
import { within } from '@/lib/core/messaging/timing';
import { store } from '@/lib/core/storage/store.background';
import { arrival, type Departure, departure } from './arrival.background';
import { report } from './log.background';
import { lastMapping } from './repeat.background';
import { strokes } from './strokes.background';

/*
 * Keys that wait in a frame would be lost when its page goes away, or would act on a tab that is no longer in front.
 * So before anything that may leave, the player takes them, and gives them to whichever page is there afterwards.
 * Macros cross pages the same way. At any moment a key is either in one frame's queue or in the player's.
 */

const PATIENCE = { typed: 10_000, macro: 60_000 };
/** A frame that takes longer than this to take the focus is blocked, and keys stop waiting for it. */
const CROSSING = 5000;
const MOST_FORWARDED = 500;

interface State {
  queue: Stroke[];
  /** The head of the queue that was sent to a frame, which has not confirmed it yet. */
  sent?: { id: number; length: number };
  from?: Departure;
  /** A command was under way. If the worker finds this when it starts, nobody knows whether that command ran. */
  busy?: boolean;
  /** The latest `keys.forward` messages, which frames send again if the worker stops before it answers. */
  forwarded?: number[];
}

const state = store<State>({
  key: 'player',
  area: 'session',
  initial: { queue: [] },
  schema: z.object({
    queue: strokes,
    sent: z.optional(z.object({ id: z.number(), length: z.int() })),
    from: z.optional(z.object({ tabId: z.int(), document: z.optional(z.number()), time: z.number() })),
    busy: z.optional(z.boolean()),
    forwarded: z.optional(z.array(z.number())),
  }),
});

let commandsUnderWay = 0;
let playing = false;
/** Counts what makes a wait for a page pointless. */
let interruptions = 0;
const whenIdle: (() => void)[] = [];

const confirmed = (now: State, id: number | undefined): State =>
  now.sent && now.sent.id === id ? { ...now, queue: now.queue.slice(now.sent.length), sent: undefined } : now;

/** Drops what mappings and macros have queued, or all. */
async function drop(all: boolean): Promise<void> {
  interruptions++;
  await state.update(({ from, forwarded, queue }) => ({
    from,
    forwarded,
    queue: all ? [] : queue.filter((stroke) => stroke.from === 'user'),
  }));
}

async function playOnce({ queue, from }: State): Promise<void> {
  const macro = queue.some((stroke) => stroke.from === 'macro');
  const before = interruptions;
  const wanted = (): boolean => interruptions === before;
  const target = await arrival(from, {
    patience: PATIENCE[macro ? 'macro' : 'typed'],
    wanted,
    follow: true,
    typed: !macro,
  });
  if (!wanted()) return;
  if (!target) {
    await drop(true);
    return report({ level: macro ? 'error' : 'warning', text: t(macro ? 'macro.noPage' : 'keys.noPage') }, 'macro');
  }
  const now = await state.update((old) => ({
    ...old,
    sent: old.sent ?? { id: Math.random(), length: old.queue.length },
  }));
  if (!now.sent || !wanted()) return;
  const { id, length } = now.sent;
  try {
    await inFrame<CoreChunk>('core', target.tab.id, target.frameId).accept({ id, strokes: now.queue.slice(0, length) });
  } catch {
    // The page went away under us; the next one gets the keys.
    return;
  }
  await state.update((old) => ({ ...confirmed(old, id), from: wanted() ? undefined : old.from }));
}

async function play(): Promise<void> {
  if (playing) return;
  playing = true;
  try {
    for (let now; (now = await state.read()).queue.length > 0 && commandsUnderWay === 0;) await playOnce(now);
  } finally {
    playing = false;
    if (commandsUnderWay === 0) for (const resolve of whenIdle.splice(0)) resolve();
  }
}

/** Takes a frame's waiting keys. Call the result once the page has been left; `failed` drops those of macros. */
export async function takeKeys({ tab, frameId }: Sender, busy: boolean): Promise<(failed?: boolean) => Promise<void>> {
  commandsUnderWay++;
  interruptions++;
  const [taken, from] = await Promise.all([
    within(2000, inFrame<CoreChunk>('core', tab.id, frameId).handOver()).catch(() => undefined),
    departure(tab.id),
  ]);
  const release = async (failed = false): Promise<void> => {
    try {
      if (failed) await drop(false);
      await state.update((now) => ({ ...now, busy: false, from: { ...from, time: Date.now() } }));
    } finally {
      commandsUnderWay--;
      void play();
    }
  };
  try {
    await state.update((now) => ({
      from,
      busy,
      forwarded: now.forwarded,
      queue: [...(taken?.strokes ?? []), ...confirmed(now, taken?.accepted).queue],
    }));
    if (taken?.last) await lastMapping.for(tab).write(taken.last);
  } catch (error) {
    await release();
    throw error;
  }
  return release;
}

/** A frame is about to do something that may navigate. */
export const leave = message({
  name: 'keys.leave',
  from: 'frames',
  input: z.null(),
  handle: async (_, sender) => (await takeKeys(sender, false))(),
});

/** A frame is about to move the focus to another. Its keys, and those typed meanwhile, wait until it has. */
export const cross = message({
  name: 'keys.cross',
  from: 'frames',
  input: z.null(),
  async handle(_, sender) {
    const release = await takeKeys(sender, false);
    void within(CROSSING, inFrame<CoreChunk>('core', sender.tab.id, sender.frameId).crossed())
      .catch(() => undefined)
      .then(() => release());
  },
});

/** Keys typed while the player has earlier ones. It answers when the frame may take its own keys again. */
export const forward = message({
  name: 'keys.forward',
  from: 'frames',
  /** `leaving` is the sender's document, if it is on its way out. */
  input: z.object({ strokes, leaving: z.optional(z.number()), id: z.number() }),
  async handle({ strokes: typed, leaving, id }, sender) {
    await recovered;
    const departed = (now: State): Departure | undefined =>
      leaving === undefined || now.from?.document === leaving
        ? now.from
        : { tabId: sender.tab.id, document: leaving, time: Date.now() };
    const { queue, from } = await state.update((now) =>
      typed.length === 0 || now.forwarded?.includes(id)
        ? now
        : {
            ...now,
            queue: [...now.queue, ...typed],
            from: departed(now),
            forwarded: [...(now.forwarded ?? []), id].slice(-MOST_FORWARDED),
          },
    );
    const stuck = queue.some((stroke) => stroke.from === 'macro') || (!!from && Date.now() - from.time > 1500);
    if (stuck && typed.some(({ key }) => key === ESCAPE)) await abort.handle(null, sender);
    const idle = new Promise<void>((resolve) => whenIdle.push(resolve));
    void play();
    await idle;
  },
});

export const abort = message({
  name: 'keys.abort',
  from: 'frames',
  input: z.null(),
  async handle(_, sender) {
    await drop(true);
    await report({ level: 'warning', text: t('keys.interrupted') }, 'macro', sender);
  },
});

async function recover(): Promise<void> {
  const { busy, queue } = await state.read();
  if (busy) await drop(false);
  if (busy && queue.some(({ from }) => from === 'macro'))
    await report({ level: 'error', text: t('macro.workerStopped') }, 'macro');
  void play();
}

let recovered: Promise<void> | undefined;

export const resuming = service(() => {
  recovered = recover();
});
