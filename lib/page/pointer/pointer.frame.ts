import type { InvocationOf } from '@/lib/core/ex/command';
import { chunk, type ChunkCaller } from '@/lib/core/frame/chunk';
import { isTop } from '@/lib/core/frame/dom.frame';
import type { Frame } from '@/lib/core/frame/frame.frame';
import type { Point } from '@/lib/core/frame/geometry';
import { fail } from '@/lib/core/i18n/errors';
import { t, textOf } from '@/lib/core/i18n/text';
import type { FindChunk } from '@/lib/page/find/find.frame';
import type { HintsChunk, PickCallback, PickedTarget } from '@/lib/page/hints/hints.frame';
import type { MediaRequest } from '@/lib/page/media/request';
import type { PointedContent, PointedContentKind } from './content.frame';
import { PointerDriver } from './driver.frame';
import type * as commands from './pointer.commands';
import {
  type PointerActionRequest,
  PointerRouter,
  type PointerSelection,
  type PointerSelectRequest,
} from './router.frame';

type PointerCommandMethod<Name extends keyof typeof commands> = (
  invocation: InvocationOf<(typeof commands)[Name]>,
) => Promise<void>;

export interface PointerMethods {
  pointer: PointerCommandMethod<'pointer'>;
  pointerstop: PointerCommandMethod<'pointerstop'>;
  pointermove: PointerCommandMethod<'pointermove'>;
  pointerscroll: PointerCommandMethod<'pointerscroll'>;
  pointerclick: PointerCommandMethod<'pointerclick'>;
  pointerselect: PointerCommandMethod<'pointerselect'>;

  // In the top frame only:
  position(): Point;
  /**
   * Reads the given kind of content under the pointer. Without a kind, it reads the selection, or else whatever has a
   * URL.
   */
  readContent(thing: PointedContentKind | undefined): Promise<PointedContent>;
  copyImage(): Promise<string>;
  /** Controls the audio or video under the pointer. Returns undefined if the pointer is hidden or is not over any. */
  media(request: MediaRequest): Promise<string | undefined>;
  /** Passes the element under the pointer to another chunk, as the hints' `pick` does. False if the pointer is hidden. */
  pick(then: PickCallback): Promise<boolean>;
  /** Moves the pointer to a point in the calling frame's coordinates. */
  place(point: Point, caller?: ChunkCaller): Promise<void>;

  // The frames of a tab call these methods on each other.
  ping(): true;
  run(request: PointerActionRequest): Promise<unknown>;
  select(request: PointerSelectRequest): Promise<PointerSelection | undefined>;
  locate(request: { frameId: number; point: Point }): Promise<Point | undefined>;
  picked(picked: PickedTarget): Promise<void>;
}

const MOVE_STEP_PX = 10;
const SCROLL_STEP_PX = 100;
const ALIGNMENTS = { left: 0, center: 0.5, right: 1 };

async function currentMatchPoint(frame: Frame): Promise<{ frameId: number; point: Point }> {
  const answers = window.length
    ? await frame.everywhere<FindChunk>('find').currentRect()
    : [{ frameId: 0, value: await frame.chunk<FindChunk>('find').currentRect() }];
  const { frameId = 0, value } = answers.find((answer) => answer.value) ?? {};
  const { x, y, width, height } = value ?? fail('pointer.noMatch');
  const fraction = ALIGNMENTS[frame.option<typeof commands.searchpointeralignment>('searchpointeralignment')];
  // The point stays a pixel inside each end of the match, so that the pointer is on the match and not beside it.
  return { frameId, point: { x: x + 1 + (width - 2) * fraction, y: y + height / 2 } };
}

export const pointer = chunk('pointer', (frame): PointerMethods => {
  const top = frame.chunk<PointerChunk>('pointer', 0);
  const router = new PointerRouter(frame);
  const driver = new PointerDriver(frame, router);

  /** The pointer lives in the top frame. A command from a subframe is forwarded there, and the keys go with it. */
  function runInTopFrame<I>(remote: (invocation: I) => Promise<void>, here: (invocation: I) => Promise<void>) {
    return (invocation: I) => (isTop ? here(invocation) : frame.cross(() => remote(invocation)));
  }

  async function moveToFramePoint(frameId: number | undefined, point: Point): Promise<void> {
    await driver.moveTo((frameId ? await router.children.locate(frameId, point) : point) ?? fail('pointer.outOfReach'));
  }

  return {
    pointer: runInTopFrame(top.pointer, ({ args: { x, y } }) =>
      driver.moveTo({ x: x ?? driver.point.x, y: y ?? driver.point.y }),
    ),

    pointerstop: () => driver.stop(),

    pointermove: runInTopFrame(top.pointermove, async ({ args: { where, pixels = MOVE_STEP_PX }, count = 1 }) => {
      if (where === 'match')
        return currentMatchPoint(frame).then(({ frameId, point }) => moveToFramePoint(frameId, point));
      if (where !== 'hint') return driver.move(where, pixels, count);
      const then = { chunk: 'pointer', method: 'picked' };
      return frame.chunk<HintsChunk>('hints').pick({ among: 'hoverable', then, title: t('command.pointermove.hint') });
    }),

    pointerscroll: runInTopFrame(top.pointerscroll, ({ args: { where, pixels = SCROLL_STEP_PX }, count = 1 }) =>
      driver.scroll(where, pixels * count),
    ),

    pointerclick: ({ args }) => driver.click(args.how ?? 'left'),
    pointerselect: runInTopFrame(top.pointerselect, ({ args }) =>
      args.how ? driver.swapSelectionEnds() : driver.toggleSelecting(),
    ),

    position: () => driver.requireShowing().point,

    async readContent(thing) {
      const text = (thing ?? 'text') === 'text' && (await driver.requireShowing().takeSelection());
      if (text) return { thing: 'text', value: text };
      const found = await driver
        .requireShowing()
        .runAction('read', thing ? [thing] : ['link', 'media', 'image', 'frame']);
      return found ?? fail('pointer.nothing', { thing: textOf(`pointer.thing.${thing ?? 'any'}`) });
    },

    copyImage: async () =>
      (await driver.requireShowing().runAction('copyImage', undefined)) ??
      fail('pointer.nothing', { thing: t('pointer.thing.image') }),

    media: async (request) => (driver.showing ? driver.runAction('media', request) : undefined),
    pick: async (then) => driver.showing && !!(await driver.runAction('pick', then)),
    place: (point, caller) => moveToFramePoint(caller?.frameId, point),
    ping: () => true,
    run: (request) => router.run(request),
    select: (request) => router.select(request),
    locate: ({ frameId, point }) => router.children.locate(frameId, point),
    picked: ({ point }) => top.place(point),
  };
});

export type PointerChunk = typeof pointer;
