import type { InvocationOf } from '@/lib/core/ex/command';
import { type Caller, chunk } from '@/lib/core/frame/chunk';
import { isTop } from '@/lib/core/frame/dom.frame';
import type { Frame } from '@/lib/core/frame/frame.frame';
import type { Point } from '@/lib/core/frame/geometry';
import { fail } from '@/lib/core/i18n/errors';
import { t, textOf } from '@/lib/core/i18n/text';
import type { FindChunk } from '@/lib/page/find/find.frame';
import type { HintsChunk, Picked } from '@/lib/page/hints/hints.frame';
import type { Request } from '@/lib/page/media/request';
import { Driver } from './driver.frame';
import type * as commands from './pointer.commands';
import { type Errand, Reach, type Selected, type Selecting } from './reach.frame';
import type { Found, Thing } from './things.frame';

type Command<Name extends keyof typeof commands> = (invocation: InvocationOf<(typeof commands)[Name]>) => Promise<void>;

export interface Methods {
  pointer: Command<'pointer'>;
  pointerstop: Command<'pointerstop'>;
  pointermove: Command<'pointermove'>;
  pointerscroll: Command<'pointerscroll'>;
  pointerclick: Command<'pointerclick'>;
  pointerselect: Command<'pointerselect'>;

  // In the top frame only:
  position(): Point;
  /** What lies under the pointer. Without a kind: the selection, or else whatever has an address. */
  take(thing: Thing | undefined): Promise<Found>;
  copyImage(): Promise<string>;
  /** Works the audio or video under the pointer, if the pointer shows and there is one. */
  media(request: Request): Promise<string | undefined>;
  /** Goes to a point of the calling frame. */
  place(point: Point, caller?: Caller): Promise<void>;

  // What the frames of a tab ask of each other.
  isThere(): true;
  run(errand: Errand): Promise<unknown>;
  select(request: Selecting): Promise<Selected | undefined>;
  locate(request: { frameId: number; point: Point }): Promise<Point | undefined>;
  picked(picked: Picked): Promise<void>;
}

const STEP = 10;
const SCROLL_STEP = 100;
const ALIGNMENTS = { left: 0, center: 0.5, right: 1 };

async function currentMatch(frame: Frame): Promise<{ frameId: number; point: Point }> {
  const answers = window.length
    ? await frame.everywhere<FindChunk>('find').currentRect()
    : [{ frameId: 0, value: await frame.chunk<FindChunk>('find').currentRect() }];
  const { frameId = 0, value } = answers.find((answer) => answer.value) ?? {};
  const { x, y, width, height } = value ?? fail('pointer.noMatch');
  const share = ALIGNMENTS[frame.option<typeof commands.searchpointeralignment>('searchpointeralignment')];
  // A pixel in from each end, so that it is on the match and not beside it.
  return { frameId, point: { x: x + 1 + (width - 2) * share, y: y + height / 2 } };
}

export const pointer = chunk('pointer', (frame): Methods => {
  const top = frame.chunk<PointerChunk>('pointer', 0);
  const reach = new Reach(frame);
  const driver = new Driver(frame, reach);

  /** The pointer belongs to the top frame, which takes the keys when another frame asks for it. */
  function atTop<I>(remote: (invocation: I) => Promise<void>, here: (invocation: I) => Promise<void>) {
    return (invocation: I) => (isTop ? here(invocation) : frame.cross(() => remote(invocation)));
  }

  async function place(frameId: number | undefined, point: Point): Promise<void> {
    await driver.moveTo((frameId ? await reach.children.locate(frameId, point) : point) ?? fail('pointer.outOfReach'));
  }

  return {
    pointer: atTop(top.pointer, ({ args: { x, y } }) =>
      driver.moveTo({ x: x ?? driver.point.x, y: y ?? driver.point.y }),
    ),

    pointerstop: () => driver.stop(),

    pointermove: atTop(top.pointermove, async ({ args: { where, pixels = STEP }, count = 1 }) => {
      if (where === 'match') return currentMatch(frame).then(({ frameId, point }) => place(frameId, point));
      if (where !== 'hint') return driver.move(where, pixels, count);
      const then = { chunk: 'pointer', method: 'picked' };
      return frame.chunk<HintsChunk>('hints').pick({ among: 'hoverable', then, title: t('command.pointermove.hint') });
    }),

    pointerscroll: atTop(top.pointerscroll, ({ args: { where, pixels = SCROLL_STEP }, count = 1 }) =>
      driver.scroll(where, pixels * count),
    ),

    pointerclick: ({ args }) => driver.click(args.how ?? 'left'),
    pointerselect: atTop(top.pointerselect, ({ args }) => (args.how ? driver.swap() : driver.toggleSelecting())),

    position: () => driver.shown().point,

    async take(thing) {
      const text = (thing ?? 'text') === 'text' && (await driver.shown().takeSelection());
      if (text) return { thing: 'text', value: text };
      const found = await driver.shown().do('read', thing ? [thing] : ['link', 'media', 'image', 'frame']);
      return found ?? fail('pointer.nothing', { thing: textOf(`pointer.thing.${thing ?? 'any'}`) });
    },

    copyImage: async () =>
      (await driver.shown().do('copyImage', undefined)) ?? fail('pointer.nothing', { thing: t('pointer.thing.image') }),

    media: async (request) => (driver.showing ? driver.do('media', request) : undefined),
    place: (point, caller) => place(caller?.frameId, point),
    isThere: () => true,
    run: (errand) => reach.run(errand),
    select: (request) => reach.select(request),
    locate: ({ frameId, point }) => reach.children.locate(frameId, point),
    picked: ({ point }) => top.place(point),
  };
});

export type PointerChunk = typeof pointer;
