import { browser } from 'wxt/browser';
import { area, type Box, intersection } from '@/lib/core/frame/geometry';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import { inFrame } from '@/lib/core/messaging/frames.background';
import type { Sender } from '@/lib/core/messaging/message.background';
import { findTab, type Tab } from '@/lib/core/messaging/tabs.background';
import { sleep } from '@/lib/core/messaging/timing';
import type { CaptureChunk } from './capture.frame';

/** The largest canvas that both browsers support, in device pixels. */
const MAX_CANVAS_SIDE_PX = 32_000;
const MAX_CANVAS_PIXELS = 100_000_000;

export interface Screenshot {
  canvas: OffscreenCanvas;
  /** A part of the page or element is missing from the screenshot. */
  isTruncated: boolean;
}

const captureChunkIn = ({ id }: Tab, frameId = 0) => inFrame<CaptureChunk>('capture', id, frameId);

async function checkInFront(tab: Tab): Promise<void> {
  const now = await findTab(tab.id);
  if (!now?.active || now.windowId !== tab.windowId) fail('screenshot.notInFront');
}

async function captureVisibleTab(tab: Tab): Promise<ImageBitmap> {
  for (; ; await sleep(100)) {
    await checkInFront(tab);
    const url = await browser.tabs.captureVisibleTab(tab.windowId, { format: 'png' }).catch((error: unknown) => {
      // Chromium allows two captures a second. Beyond that it fails with MAX_CAPTURE, and the loop tries again.
      if (!messageOf(error).includes('MAX_CAPTURE')) fail('screenshot.refused', { cause: messageOf(error) });
    });
    if (!url) continue;
    await checkInFront(tab);
    return createImageBitmap(await (await fetch(url)).blob());
  }
}

function scaleBox({ left, top, right, bottom }: Box, by: number): Box {
  return {
    left: Math.round(left * by),
    top: Math.round(top * by),
    right: Math.round(right * by),
    bottom: Math.round(bottom * by),
  };
}

function cropImage(image: ImageBitmap | OffscreenCanvas, { left, top, right, bottom }: Box): OffscreenCanvas {
  const canvas = new OffscreenCanvas(right - left, bottom - top);
  canvas.getContext('2d')?.drawImage(image, -left, -top);
  return canvas;
}

/** Captures the viewport or a region of it. If the browser allows, this also works where no content script can run. */
export async function captureViewport(tab: Tab, region?: Box): Promise<Screenshot> {
  const captureChunk = captureChunkIn(tab);
  try {
    await checkInFront(tab);
    const view = await captureChunk.settle().catch(() => undefined);
    const image = await captureVisibleTab(tab);
    const all = { left: 0, top: 0, right: image.width, bottom: image.height };
    const scale = image.width / (view?.right ?? tab.width ?? image.width);
    const box = region ? intersection(scaleBox(region, scale), all) : all;
    if (!area(box)) fail('screenshot.offScreen');
    return { canvas: cropImage(image, box), isTruncated: false };
  } finally {
    await captureChunk.end().catch(() => undefined);
  }
}

/** The visible part of a frame, and a function that converts the frame's coordinates to those of the tab. */
async function locateFrame(tab: Tab, frameId: number, view: Box): Promise<{ clip: Box; outward: (box: Box) => Box }> {
  if (frameId === 0) return { clip: view, outward: (box) => box };
  const parentId = (await browser.webNavigation.getFrame({ tabId: tab.id, frameId }))?.parentFrameId ?? 0;
  const parent = await locateFrame(tab, parentId, view);
  const { unit, clip } = await captureChunkIn(tab, parentId).locate({ child: frameId, clip: parent.clip });
  const x = (inner: number): number => unit.left + inner * (unit.right - unit.left);
  const y = (inner: number): number => unit.top + inner * (unit.bottom - unit.top);
  return {
    clip,
    outward: ({ left, top, right, bottom }) =>
      parent.outward({ left: x(left), top: y(top), right: x(right), bottom: y(bottom) }),
  };
}

/** One screenful of the subject. `all` is the whole subject and `part` is its visible part, in the image's pixels. */
interface ScreenshotTile {
  image: ImageBitmap;
  all: Box;
  part: Box;
}

/** Scrolls through the subject row by row and captures each screenful, until the end or until scrolling stops. */
async function* captureTiles({ tab, frameId }: Sender): AsyncGenerator<ScreenshotTile> {
  const [top, captureChunk] = [captureChunkIn(tab), captureChunkIn(tab, frameId)];
  const view = await top.settle();
  const { clip, outward } = await locateFrame(tab, frameId, view);
  for (let y = 0, below = 0, bottom = Infinity; y < bottom - 1; y = below) {
    for (let x = 0, right = Infinity; x < right - 1;) {
      // Without a pixel of overlap, seams show where a CSS pixel is not a whole number of device pixels.
      const { whole, shown } = await captureChunk.bring({
        point: { x: Math.max(0, x - 1), y: Math.max(0, y - 1) },
        clip,
      });
      if (!area(shown) || shown.bottom - whole.top <= y) return;
      if (shown.right - whole.left <= x) break;
      [x, below] = [shown.right - whole.left, shown.bottom - whole.top];
      [right, bottom] = [whole.right - whole.left, whole.bottom - whole.top];
      await Promise.all([top.settle(), frameId && captureChunk.settle()]);
      const image = await captureVisibleTab(tab);
      const scale = image.width / view.right;
      yield { image, all: scaleBox(outward(whole), scale), part: scaleBox(outward(shown), scale) };
      image.close();
    }
    if (below <= y) return;
  }
}

function canvasFor({ left, top, right, bottom }: Box): OffscreenCanvas {
  const width = Math.max(1, Math.min(right - left, MAX_CANVAS_SIDE_PX));
  return new OffscreenCanvas(
    width,
    Math.max(1, Math.min(bottom - top, MAX_CANVAS_SIDE_PX, Math.floor(MAX_CANVAS_PIXELS / width))),
  );
}

async function stitchTiles(sender: Sender): Promise<Screenshot> {
  let canvas: OffscreenCanvas | undefined;
  let drawn: Box | undefined;
  let wanted: Box | undefined;
  for await (const { image, all, part } of captureTiles(sender)) {
    if (!canvas) {
      wanted = all;
      canvas = canvasFor(all);
    }
    const [x, y] = [part.left - all.left, part.top - all.top];
    const [width, height] = [part.right - part.left, part.bottom - part.top];
    canvas.getContext('2d')?.drawImage(image, part.left, part.top, width, height, x, y, width, height);
    const [right, bottom] = [Math.min(x + width, canvas.width), Math.min(y + height, canvas.height)];
    drawn = { left: drawn?.left ?? x, top: drawn?.top ?? y, right: Math.max(right, drawn?.right ?? 0), bottom };
    if (right === canvas.width && bottom === canvas.height) break;
  }
  if (!canvas || !drawn || !wanted || !area(drawn)) fail('screenshot.offScreen');
  canvas = cropImage(canvas, drawn);
  const { width, height } = canvas;
  return { canvas, isTruncated: width < wanted.right - wanted.left - 2 || height < wanted.bottom - wanted.top - 2 };
}

/** Captures the whole page, or the whole element that was picked in the given frame. */
export async function captureWhole(sender: Sender, subject: 'element' | 'page'): Promise<Screenshot> {
  const { tab, frameId } = sender;
  try {
    await checkInFront(tab);
    await captureChunkIn(tab, frameId).choose(subject);
    return await stitchTiles(sender);
  } finally {
    await Promise.allSettled([...new Set([0, frameId])].map((id) => captureChunkIn(tab, id).end()));
  }
}
