import { browser } from 'wxt/browser';
import { area, type Box, intersection } from '@/lib/core/frame/geometry';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { inFrame } from '@/lib/core/messaging/frames.background';
import type { Sender } from '@/lib/core/messaging/message.background';
import { findTab, type Tab } from '@/lib/core/messaging/tabs.background';
import { sleep } from '@/lib/core/messaging/timing';
import type { CaptureChunk } from './capture.frame';

/** What both browsers can hold in a canvas, in device pixels. */
const LONGEST = 32_000;
const MOST_PIXELS = 100_000_000;

export interface Picture {
  canvas: OffscreenCanvas;
  /** A part of the subject is not in it. */
  cut: boolean;
}

const stageIn = ({ id }: Tab, frameId = 0) => inFrame<CaptureChunk>('capture', id, frameId);

async function checkInFront(tab: Tab): Promise<void> {
  const now = await findTab(tab.id);
  if (!now?.active || now.windowId !== tab.windowId) fail('screenshot.notInFront');
}

async function snap(tab: Tab): Promise<ImageBitmap> {
  for (; ; await sleep(100)) {
    await checkInFront(tab);
    const url = await browser.tabs.captureVisibleTab(tab.windowId, { format: 'png' }).catch((error: unknown) => {
      // Chromium allows two pictures a second.
      if (!messageOf(error).includes('MAX_CAPTURE')) fail('screenshot.refused', { cause: messageOf(error) });
    });
    if (!url) continue;
    await checkInFront(tab);
    return createImageBitmap(await (await fetch(url)).blob());
  }
}

function scaled({ left, top, right, bottom }: Box, by: number): Box {
  return {
    left: Math.round(left * by),
    top: Math.round(top * by),
    right: Math.round(right * by),
    bottom: Math.round(bottom * by),
  };
}

function cropped(image: ImageBitmap | OffscreenCanvas, { left, top, right, bottom }: Box): OffscreenCanvas {
  const canvas = new OffscreenCanvas(right - left, bottom - top);
  canvas.getContext('2d')?.drawImage(image, -left, -top);
  return canvas;
}

/** What is on screen, or a region of it. It also works where our script cannot run, if the browser lets it. */
export async function shootView(tab: Tab, region?: Box): Promise<Picture> {
  const stage = stageIn(tab);
  try {
    await checkInFront(tab);
    const view = await stage.settle().catch(() => undefined);
    const image = await snap(tab);
    const all = { left: 0, top: 0, right: image.width, bottom: image.height };
    const scale = image.width / (view?.right ?? tab.width ?? image.width);
    const box = region ? intersection(scaled(region, scale), all) : all;
    if (!area(box)) fail('screenshot.offScreen');
    return { canvas: cropped(image, box), cut: false };
  } finally {
    await stage.end().catch(() => undefined);
  }
}

/** The part of a frame that shows, and how its coordinates become those of the tab. */
async function placeOf(tab: Tab, frameId: number, view: Box): Promise<{ clip: Box; outward: (box: Box) => Box }> {
  if (frameId === 0) return { clip: view, outward: (box) => box };
  const parentId = (await browser.webNavigation.getFrame({ tabId: tab.id, frameId }))?.parentFrameId ?? 0;
  const parent = await placeOf(tab, parentId, view);
  const { unit, clip } = await stageIn(tab, parentId).locate({ child: frameId, clip: parent.clip });
  const x = (inner: number): number => unit.left + inner * (unit.right - unit.left);
  const y = (inner: number): number => unit.top + inner * (unit.bottom - unit.top);
  return {
    clip,
    outward: ({ left, top, right, bottom }) =>
      parent.outward({ left: x(left), top: y(top), right: x(right), bottom: y(bottom) }),
  };
}

/** One screenful of a subject. The boxes are all of it and what shows of it, in the pixels of the image. */
interface Piece {
  image: ImageBitmap;
  all: Box;
  part: Box;
}

/** Scrolls through the subject row by row, until its end or until it moves no further. */
async function* pieces({ tab, frameId }: Sender): AsyncGenerator<Piece> {
  const [top, stage] = [stageIn(tab), stageIn(tab, frameId)];
  const view = await top.settle();
  const { clip, outward } = await placeOf(tab, frameId, view);
  for (let y = 0, below = 0, bottom = Infinity; y < bottom - 1; y = below) {
    for (let x = 0, right = Infinity; x < right - 1;) {
      // A pixel of overlap leaves no seam where a page's pixel is not a whole number of the screen's.
      const { whole, shown } = await stage.bring({ point: { x: Math.max(0, x - 1), y: Math.max(0, y - 1) }, clip });
      if (!area(shown) || shown.bottom - whole.top <= y) return;
      if (shown.right - whole.left <= x) break;
      [x, below] = [shown.right - whole.left, shown.bottom - whole.top];
      [right, bottom] = [whole.right - whole.left, whole.bottom - whole.top];
      await Promise.all([top.settle(), frameId && stage.settle()]);
      const image = await snap(tab);
      const scale = image.width / view.right;
      yield { image, all: scaled(outward(whole), scale), part: scaled(outward(shown), scale) };
      image.close();
    }
    if (below <= y) return;
  }
}

function canvasFor({ left, top, right, bottom }: Box): OffscreenCanvas {
  const width = Math.max(1, Math.min(right - left, LONGEST));
  return new OffscreenCanvas(width, Math.max(1, Math.min(bottom - top, LONGEST, Math.floor(MOST_PIXELS / width))));
}

async function stitch(where: Sender): Promise<Picture> {
  let canvas: OffscreenCanvas | undefined;
  let drawn: Box | undefined;
  let wanted: Box | undefined;
  for await (const { image, all, part } of pieces(where)) {
    canvas ??= canvasFor((wanted = all));
    const [x, y] = [part.left - all.left, part.top - all.top];
    const [width, height] = [part.right - part.left, part.bottom - part.top];
    canvas.getContext('2d')?.drawImage(image, part.left, part.top, width, height, x, y, width, height);
    const [right, bottom] = [Math.min(x + width, canvas.width), Math.min(y + height, canvas.height)];
    drawn = { left: drawn?.left ?? x, top: drawn?.top ?? y, right: Math.max(right, drawn?.right ?? 0), bottom };
    if (right === canvas.width && bottom === canvas.height) break;
  }
  if (!canvas || !drawn || !wanted || !area(drawn)) fail('screenshot.offScreen');
  const { width, height } = (canvas = cropped(canvas, drawn));
  return { canvas, cut: width < wanted.right - wanted.left - 2 || height < wanted.bottom - wanted.top - 2 };
}

/** All of the page, or of the element that was picked in this frame. */
export async function shootAll(where: Sender, subject: 'element' | 'page'): Promise<Picture> {
  const { tab, frameId } = where;
  try {
    await checkInFront(tab);
    await stageIn(tab, frameId).choose(subject);
    return await stitch(where);
  } finally {
    await Promise.allSettled([...new Set([0, frameId])].map((id) => stageIn(tab, id).end()));
  }
}
