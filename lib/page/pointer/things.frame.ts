import { isTop, lineage } from '@/lib/core/frame/dom.frame';
import type { Point } from '@/lib/core/frame/geometry';
import { imageUrl, linkUrl } from '@/lib/page/hints/scan/urls.frame';

/** An element that the pointer is on, and where. */
export interface Spot {
  element: Element;
  point: Point;
}

/** Players and galleries lay a pane of glass over their content, so what lies below the element counts too. */
function stack({ element, point }: Spot): Element[] {
  const root = element.getRootNode() as Document | ShadowRoot;
  return [element, ...root.elementsFromPoint(point.x, point.y), ...lineage(element)];
}

export const linkAt = ({ element }: Spot): Element | undefined =>
  lineage(element).find((one) => one.matches(':any-link'));

export function mediaAt(spot: Spot, kind = 'audio, video'): HTMLMediaElement | undefined {
  return stack(spot).find((one): one is HTMLMediaElement => one instanceof HTMLMediaElement && one.matches(kind));
}

export function imageAt(spot: Spot): { image: Element; url: string } | undefined {
  for (const image of stack(spot)) {
    const url = image instanceof SVGSVGElement ? drawingUrl(image) : imageUrl(image);
    if (url) return { image, url };
  }
  return undefined;
}

function drawingUrl(drawing: SVGSVGElement): string {
  return `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(drawing).toWellFormed())}`;
}

const sourceAt = (kind?: string) => (spot: Spot) => {
  const media = mediaAt(spot, kind);
  return media?.currentSrc || media?.src || media?.querySelector('source')?.src;
};

const READERS = {
  link(spot) {
    const link = linkAt(spot);
    return link && linkUrl(link);
  },
  image: (spot) => imageAt(spot)?.url,
  media: sourceAt(),
  video: sourceAt('video'),
  audio: sourceAt('audio'),
  // A frame answers for itself where it can, as it may have moved on from its `src`.
  frame: ({ element }) =>
    element.matches('iframe, frame') ? (element as HTMLIFrameElement).src : isTop ? undefined : location.href,
  title: ({ element }) =>
    lineage(element)
      .find((one) => one.getAttribute('title'))
      ?.getAttribute('title'),
  text: ({ element }) => (element instanceof HTMLElement ? element.innerText : element.textContent)?.trim(),
} satisfies Record<string, (spot: Spot) => string | null | undefined>;

export type Thing = keyof typeof READERS;

export interface Found {
  thing: Thing;
  value: string;
  /** The file name that a link asks for. */
  name?: string;
}

/** The first of these things that lies under the pointer. */
export function thingAt(spot: Spot, things: Thing[]): Found | undefined {
  for (const thing of things) {
    const value = READERS[thing](spot);
    if (value) return { thing, value, name: (thing === 'link' && linkAt(spot)?.getAttribute('download')) || undefined };
  }
  return undefined;
}
