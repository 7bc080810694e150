import { deepElements } from '@/lib/core/frame/dom.frame';
import type { Frame } from '@/lib/core/frame/frame.frame';
import { type Point, pointIn } from '@/lib/core/frame/geometry';
import type { Remote } from '@/lib/core/messaging/protocol';
import { within } from '@/lib/core/messaging/timing';
import { Subframes, Viewport } from '@/lib/page/hints/scan/subframes.frame';
import type { Methods, PointerChunk } from './pointer.frame';

/** A frame that is busy must not hold the pointer for good. */
const PATIENCE = 1500;

const boxAt = ({ x, y }: Point): DOMRect => new DOMRect(x, y, 0, 0);

/** A frame inside this one, and the way between their coordinates. */
export class Child {
  private readonly viewport: Viewport;

  constructor(
    private readonly frame: Frame,
    readonly id: number,
    element: HTMLElement,
  ) {
    this.viewport = new Viewport(element);
  }

  inward(point: Point): Point {
    return pointIn(this.viewport.inward(boxAt(point)));
  }

  outward(point: Point): Point {
    return pointIn(this.viewport.outward(boxAt(point)));
  }

  /** Gives undefined where Vimana does not run in the frame. */
  async ask<T>(question: (pointer: Remote<Methods>) => Promise<T>): Promise<T | undefined> {
    const pointer = this.frame.chunk<PointerChunk>('pointer', this.id);
    // An error from a frame that does answer is the user's to see.
    const there = await within(PATIENCE, pointer.isThere()).catch(() => false);
    return there ? ((await question(pointer)) ?? undefined) : undefined;
  }
}

export class Children {
  private readonly ids = new WeakMap<Element, number>();

  constructor(private readonly frame: Frame) {}

  async in(element: Element | null): Promise<Child | undefined> {
    if (!element?.matches('iframe, frame')) return undefined;
    const holder = element as HTMLIFrameElement;
    const id = this.ids.get(holder) ?? (await within(PATIENCE, new Subframes(this.frame).idOf(holder)));
    if (id === undefined) return undefined;
    this.ids.set(holder, id);
    return new Child(this.frame, id, holder);
  }

  /** Where a point of a frame somewhere inside this one lies here. */
  async locate(frameId: number, point: Point): Promise<Point | undefined> {
    for (const element of deepElements(document)) {
      const child = element.matches('iframe, frame') && element.checkVisibility() && (await this.in(element));
      const inner = child && (child.id === frameId ? point : await child.ask((it) => it.locate({ frameId, point })));
      if (inner) return child.outward(inner);
    }
    return undefined;
  }
}
