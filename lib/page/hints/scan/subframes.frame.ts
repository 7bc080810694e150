import { browser } from 'wxt/browser';
import type { Frame } from '@/lib/core/frame/frame.frame';
import type { Box } from '@/lib/core/frame/geometry';
import { sendWithRetry } from '@/lib/core/messaging/send';
import type { childFrames } from '../hints.background';
import type { HintsChunk } from '../hints.frame';

/** Facts that both a subframe and its parent can observe. The parent uses them to match the subframe to its element. */
export interface SubframeIdentity {
  /**
   * The subframe's index in its parent's `window.frames`, or -1 for a frame in a shadow root, which is not listed
   * there.
   */
  index: number;
  width: number;
  height: number;
  url: string;
}

function indexIn(parent: Window, child: unknown): number {
  return Array.from({ length: parent.length }, (_, index) => parent[index]).indexOf(child as Window);
}

export function identifyThisFrame(): SubframeIdentity {
  return { index: indexIn(parent, window), width: innerWidth, height: innerHeight, url: location.href };
}

/** Converts between the coordinates of a frame's document and those of the document that holds it. */
export class SubframeCoordinates {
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

type IdentifiedSubframe = SubframeIdentity & { frameId: number };

/** Finds the frame id of each frame element, without sending the frame a message that the page could read. */
export class Subframes {
  private children: Promise<Promise<IdentifiedSubframe | undefined>[]> | undefined;
  private readonly idByElement = new Map<Element, Promise<number | undefined>>();
  private readonly claimedIds = new Set<number>();

  constructor(private readonly frame: Frame) {}

  idOf(element: HTMLIFrameElement): Promise<number | undefined> {
    if (!this.idByElement.has(element)) this.idByElement.set(element, this.find(element));
    return this.idByElement.get(element)!;
  }

  private async find(element: HTMLIFrameElement): Promise<number | undefined> {
    if (import.meta.env.FIREFOX) {
      const frameId = (browser.runtime as unknown as { getFrameId(element: Element): number }).getFrameId(element);
      return frameId > 0 ? frameId : undefined;
    }
    this.children ??= this.identifyChildren();
    const answers = await this.children;
    const index = indexIn(window, element.contentWindow);
    if (index >= 0) {
      // The first matching answer is used, so that a busy frame does not delay the others.
      const matching = answers.map(async (answer) =>
        (await answer)?.index === index ? answer : Promise.reject(new Error()),
      );
      return (await Promise.any(matching).catch(() => undefined))?.frameId;
    }
    const { width, height } = new SubframeCoordinates(element);
    const sameSize = (await Promise.all(answers))
      .filter((child) => child !== undefined)
      .filter((child) => (child.index < 0 || !element.contentWindow) && !this.claimedIds.has(child.frameId))
      .filter((child) => Math.abs(child.width - width) < 2 && Math.abs(child.height - height) < 2);
    const frameId = (sameSize.find(({ url }) => url === element.src) ?? sameSize[0])?.frameId;
    if (frameId !== undefined) this.claimedIds.add(frameId);
    return frameId;
  }

  private async identifyChildren(): Promise<Promise<IdentifiedSubframe | undefined>[]> {
    const ids = await sendWithRetry<typeof childFrames>('hints.childFrames', null);
    return ids.map(async (frameId) => {
      const identity = await this.frame
        .chunk<HintsChunk>('hints', frameId)
        .identify()
        .catch(() => undefined);
      return identity && { ...identity, frameId };
    });
  }
}
