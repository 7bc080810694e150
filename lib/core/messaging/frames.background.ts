import { browser } from 'wxt/browser';
import * as z from 'zod/mini';
import type { AnyChunk, MethodsOf } from '@/lib/core/frame/chunk';
import { message } from './message.background';
import { type Envelope, type Remote, type RemoteEverywhere, stub, valueOf } from './protocol';
import { within } from './timing';

/** A frame that is blocked, by a script or a debugger, must not hold up the others. */
const FRAME_PATIENCE = 1500;

type Call = Omit<Extract<Envelope, { to: 'frame' }>, 'to'>;

function callFrame(tabId: number, frameId: number, call: Call): Promise<unknown> {
  return valueOf(browser.tabs.sendMessage(tabId, { to: 'frame', ...call }, { frameId }));
}

async function callFrames(tabId: number, call: Call): Promise<{ frameId: number; value: unknown }[]> {
  const frames = (await browser.webNavigation.getAllFrames({ tabId })) ?? [];
  // Chromium lists no frame of our own pages.
  const answers = [...new Set([0, ...frames.map(({ frameId }) => frameId)])].map((frameId) => {
    const answer = callFrame(tabId, frameId, call).then((value) => ({ frameId, value }));
    return within(FRAME_PATIENCE, answer).catch(() => undefined);
  });
  return (await Promise.all(answers)).filter((answer) => answer !== undefined);
}

/** A chunk in one frame of a tab, by default the top one. */
export function inFrame<C extends AnyChunk>(chunk: C['name'], tabId: number, frameId = 0): Remote<MethodsOf<C>> {
  return stub((name, input) => callFrame(tabId, frameId, { chunk, name, input }));
}

export function inEveryFrame<C extends AnyChunk>(chunk: C['name'], tabId: number): RemoteEverywhere<MethodsOf<C>> {
  return stub((name, input) => callFrames(tabId, { chunk, name, input }));
}

/** Carries a call between the frames of one tab, which the page could overhear by any other route. */
export const relay = message({
  name: 'frame.relay',
  from: 'frames',
  input: z.object({
    target: z.union([z.int(), z.literal('all')]),
    chunk: z.string(),
    name: z.string(),
    input: z.optional(z.unknown()),
    /** The caller's keys are with the player. The call may move the focus, so the target's must go there too. */
    follow: z.optional(z.boolean()),
  }),
  handle({ target, chunk, name, input, follow }, { tab, frameId }) {
    const call = { chunk, name, input, follow, caller: frameId };
    return target === 'all' ? callFrames(tab.id, call) : callFrame(tab.id, target, call);
  },
});

export const whereAmI = message({
  name: 'frame.where',
  from: 'frames',
  input: z.null(),
  handle: (_, { tab, frameId }) => ({ frameId, tabUrl: tab.url ?? '' }),
});

/** For frames in which `import()` is blocked, such as sandboxed ones. */
export const injectChunk = message({
  name: 'frame.inject',
  from: 'frames',
  input: z.string().check(z.regex(/^[a-z-]+$/)),
  async handle(chunk, { tab, frameId }) {
    const files = [`/chunk-${chunk}.js` as '/frame.js'];
    await browser.scripting.executeScript({
      target: { tabId: tab.id, frameIds: [frameId] },
      files,
      injectImmediately: true,
    });
  },
});
