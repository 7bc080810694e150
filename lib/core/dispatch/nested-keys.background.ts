import * as z from 'zod/mini';
import type { CoreChunk } from '@/lib/core/frame/core.frame';
import { type FrameAddress, type KeySaver, NestedKeyRunner } from '@/lib/core/keys/nested-runner';
import type { Stroke } from '@/lib/core/keys/types';
import { inFrame } from '@/lib/core/messaging/frames.background';
import { message, type Sender } from '@/lib/core/messaging/message.background';
import { Unreachable } from '@/lib/core/messaging/protocol';
import { focusTrails } from './focus-move.background';
import { keyRouter, routeKeysFrom } from './route.background';
import { type PreviousPage, readPreviousPage, waitForPage } from './wait-for-page.background';

const PAGE_WAIT_MS = 60_000;

const addressOf = ({ tab, frameId }: Sender): FrameAddress => ({ tabId: tab.id, frameId, incognito: tab.incognito });

export const nestedKeyRunner = new NestedKeyRunner<PreviousPage>(
  {
    run: ({ tabId, frameId }, keys) =>
      inFrame<CoreChunk>('core', tabId, frameId)
        .nest(keys)
        .catch((error: unknown) => {
          if (error instanceof Unreachable) return 'unreachable';
          throw error;
        }),
    takeBack: ({ tabId, frameId }, id) =>
      inFrame<CoreChunk>('core', tabId, frameId)
        .takeNested(id)
        .catch(() => undefined),
    readPage: readPreviousPage,
    async waitForPage(tabId, left, signal) {
      const from = { ...left, time: Date.now() };
      const route = (await keyRouter()).routeFrom(tabId)?.id;
      const next = await waitForPage(tabId, { from, route, signal, patience: PAGE_WAIT_MS });
      return next && addressOf(next);
    },
  },
  focusTrails,
);

/** Runs the keys of `:normal` in a frame, and then in the pages that they lead to. */
export function runNestedKeys(keys: Stroke[], start: Sender, leaving: () => unknown): Promise<void> {
  return nestedKeyRunner.run(keys, addressOf(start), leaving);
}

/** Call this as a frame's command begins, and the result before the command leaves the page. */
export function keySaverFor(sender: Sender): KeySaver {
  return nestedKeyRunner.keySaverFor(addressOf(sender), () => routeKeysFrom(sender));
}

/** A key of `:normal` is about to click, or to move the focus to another frame. */
export const leaveFromNestedKeys = message({
  name: 'keys.leaveNested',
  from: 'frames',
  input: z.null(),
  handle: (_, sender) => nestedKeyRunner.leave(addressOf(sender)),
});
