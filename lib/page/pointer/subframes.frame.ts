import { deepElements } from '@/lib/core/frame/dom.frame';
import type { Frame } from '@/lib/core/frame/frame.frame';
import { type Point, pointIn } from '@/lib/core/frame/geometry';
import type { Remote } from '@/lib/core/messaging/protocol';
import { resultWithin } from '@/lib/core/messaging/timing';
import { SubframeCoordinates, Subframes } from '@/lib/page/hints/scan/subframes.frame';
import type { PointerChunk, PointerMethods } from './pointer.frame';

/** Without this limit, a busy subframe would block the pointer indefinitely. */
const SUBFRAME_REPLY_MS = 1500;

const emptyBoxAt = ({ x, y }: Point): DOMRect => new DOMRect(x, y, 0, 0);

/**
 * A subframe of this frame. Converts points between the two frames' coordinates, and calls the subframe's pointer
 * chunk.
 */
export class PointerSubframe {
  private readonly viewport: SubframeCoordinates;

  constructor(
    private readonly frame: Frame,
    readonly id: number,
    element: HTMLElement,
  ) {
    this.viewport = new SubframeCoordinates(element);
  }

  inward(point: Point): Point {
    return pointIn(this.viewport.inward(emptyBoxAt(point)));
  }

  outward(point: Point): Point {
    return pointIn(this.viewport.outward(emptyBoxAt(point)));
  }

  /** Calls the subframe's pointer chunk. Returns undefined if Vimana does not run in the subframe. */
  async ask<T>(call: (pointer: Remote<PointerMethods>) => Promise<T>): Promise<T | undefined> {
    const pointer = this.frame.chunk<PointerChunk>('pointer', this.id);
    // Only an error from the ping is ignored. An error from a subframe that answers must be shown to the user.
    const responds = await resultWithin(SUBFRAME_REPLY_MS, pointer.ping()).catch(() => false);
    return responds ? ((await call(pointer)) ?? undefined) : undefined;
  }
}

export class PointerSubframes {
  private readonly ids = new WeakMap<Element, number>();

  constructor(private readonly frame: Frame) {}

  async subframeOf(element: Element | null): Promise<PointerSubframe | undefined> {
    if (!element?.matches('iframe, frame')) return undefined;
    const frameElement = element as HTMLIFrameElement;
    const id =
      this.ids.get(frameElement) ??
      (await resultWithin(SUBFRAME_REPLY_MS, new Subframes(this.frame).idOf(frameElement)));
    if (id === undefined) return undefined;
    this.ids.set(frameElement, id);
    return new PointerSubframe(this.frame, id, frameElement);
  }

  /** Converts a point of the frame `frameId`, which is nested at any depth, to this frame's coordinates. */
  async locate(frameId: number, point: Point): Promise<Point | undefined> {
    for (const element of deepElements(document)) {
      const child = element.matches('iframe, frame') && element.checkVisibility() && (await this.subframeOf(element));
      const inner =
        child && (child.id === frameId ? point : await child.ask((remote) => remote.locate({ frameId, point })));
      if (inner) return child.outward(inner);
    }
    return undefined;
  }
}
