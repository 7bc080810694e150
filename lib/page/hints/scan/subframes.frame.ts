import { browser } from 'wxt/browser';
import type { Frame } from '@/lib/core/frame/frame.frame';
import type { Box } from '@/lib/core/frame/geometry';
import { insist } from '@/lib/core/messaging/send';
import type { childFrames } from '../hints.background';
import type { HintsChunk } from '../hints.frame';

/** What a frame can tell of itself that its parent can tell of its element. */
export interface Identity {
  /** Its place among its parent's frames. Those in shadow roots have none, and give -1. */
  index: number;
  width: number;
  height: number;
  url: string;
}

function indexIn(parent: Window, child: unknown): number {
  return Array.from({ length: parent.length }, (_, index) => parent[index]).indexOf(child as Window);
}

export function identify(): Identity {
  return { index: indexIn(parent, window), width: innerWidth, height: innerHeight, url: location.href };
}

/** Converts between the coordinates of a frame's document and those of the document that holds it. */
export class Viewport {
  readonly width: number;
  readonly height: number;
  private readonly left: number;
  private readonly top: number;
  private readonly scale: { x: number; y: number };

  constructor(element: HTMLElement) {
    const rect = element.getBoundingClientRect();
    const { paddingLeft, paddingTop, paddingRight, paddingBottom } = getComputedStyle(element);
    this.scale = { x: rect.width / element.offsetWidth, y: rect.height / element.offsetHeight };
    this.left = rect.left + (element.clientLeft + parseFloat(paddingLeft)) * this.scale.x;
    this.top = rect.top + (element.clientTop + parseFloat(paddingTop)) * this.scale.y;
    this.width = element.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight);
    this.height = element.clientHeight - parseFloat(paddingTop) - parseFloat(paddingBottom);
  }

  outward({ left, top, right, bottom }: Box): Box {
    const { x, y } = this.scale;
    return {
      left: this.left + left * x,
      top: this.top + top * y,
      right: this.left + right * x,
      bottom: this.top + bottom * y,
    };
  }

  inward({ left, top, right, bottom }: Box): Box {
    const { x, y } = this.scale;
    return {
      left: (left - this.left) / x,
      top: (top - this.top) / y,
      right: (right - this.left) / x,
      bottom: (bottom - this.top) / y,
    };
  }
}

type Child = Identity & { frameId: number };

/** Finds the frame in each element, without a word to it that the page could overhear. */
export class Subframes {
  private children: Promise<Promise<Child | undefined>[]> | undefined;
  private readonly known = new Map<Element, Promise<number | undefined>>();
  private readonly claimed = new Set<number>();

  constructor(private readonly frame: Frame) {}

  idOf(element: HTMLIFrameElement): Promise<number | undefined> {
    if (!this.known.has(element)) this.known.set(element, this.find(element));
    return this.known.get(element)!;
  }

  private async find(element: HTMLIFrameElement): Promise<number | undefined> {
    if (import.meta.env.FIREFOX) {
      const frameId = (browser.runtime as unknown as { getFrameId(element: Element): number }).getFrameId(element);
      return frameId > 0 ? frameId : undefined;
    }
    const answers = await (this.children ??= this.ask());
    const index = indexIn(window, element.contentWindow);
    if (index >= 0) {
      // The first that fits, so that a frame which is busy holds up no other.
      const fitting = answers.map(async (answer) =>
        (await answer)?.index === index ? answer : Promise.reject(new Error()),
      );
      return (await Promise.any(fitting).catch(() => undefined))?.frameId;
    }
    const { width, height } = new Viewport(element);
    const alike = (await Promise.all(answers))
      .filter((child) => child !== undefined)
      .filter((child) => (child.index < 0 || !element.contentWindow) && !this.claimed.has(child.frameId))
      .filter((child) => Math.abs(child.width - width) < 2 && Math.abs(child.height - height) < 2);
    const frameId = (alike.find(({ url }) => url === element.src) ?? alike[0])?.frameId;
    if (frameId !== undefined) this.claimed.add(frameId);
    return frameId;
  }

  private async ask(): Promise<Promise<Child | undefined>[]> {
    const ids = await insist<typeof childFrames>('hints.childFrames', null);
    return ids.map(async (frameId) => {
      const identity = await this.frame
        .chunk<HintsChunk>('hints', frameId)
        .identify()
        .catch(() => undefined);
      return identity && { ...identity, frameId };
    });
  }
}
