import { isTop, selfAndAncestors } from '@/lib/core/frame/dom.frame';
import type { Point } from '@/lib/core/frame/geometry';
import { imageUrl, linkUrl } from '@/lib/page/hints/scan/urls.frame';

/** The element that the pointer is over, and the pointer's position. */
export interface PointedElement {
  element: Element;
  point: Point;
}

/** Players and galleries lay a transparent element over their content, so the elements below the top one count too. */
function elementsUnderPointer({ element, point }: PointedElement): Element[] {
  const root = element.getRootNode() as Document | ShadowRoot;
  return [element, ...root.elementsFromPoint(point.x, point.y), ...selfAndAncestors(element)];
}

export const linkAt = ({ element }: PointedElement): Element | undefined =>
  selfAndAncestors(element).find((one) => one.matches(':any-link'));

export function mediaAt(pointed: PointedElement, kind = 'audio, video'): HTMLMediaElement | undefined {
  return elementsUnderPointer(pointed).find(
    (one): one is HTMLMediaElement => one instanceof HTMLMediaElement && one.matches(kind),
  );
}

export function imageAt(pointed: PointedElement): { image: Element; url: string } | undefined {
  for (const image of elementsUnderPointer(pointed)) {
    const url = image instanceof SVGSVGElement ? svgDataUrl(image) : imageUrl(image);
    if (url) return { image, url };
  }
  return undefined;
}

function svgDataUrl(svg: SVGSVGElement): string {
  return `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(svg).toWellFormed())}`;
}

const mediaUrlReader = (kind?: string) => (pointed: PointedElement) => {
  const media = mediaAt(pointed, kind);
  return media?.currentSrc || media?.src || media?.querySelector('source')?.src;
};

const CONTENT_READERS = {
  link(pointed) {
    const link = linkAt(pointed);
    return link && linkUrl(link);
  },
  image: (pointed) => imageAt(pointed)?.url,
  media: mediaUrlReader(),
  video: mediaUrlReader('video'),
  audio: mediaUrlReader('audio'),
  // A subframe reports its own URL where it can, because it may have navigated away from its `src`.
  frame: ({ element }) =>
    element.matches('iframe, frame') ? (element as HTMLIFrameElement).src : isTop ? undefined : location.href,
  title: ({ element }) =>
    selfAndAncestors(element)
      .find((one) => one.getAttribute('title'))
      ?.getAttribute('title'),
  text: ({ element }) => (element instanceof HTMLElement ? element.innerText : element.textContent)?.trim(),
} satisfies Record<string, (pointed: PointedElement) => string | null | undefined>;

export type PointedContentKind = keyof typeof CONTENT_READERS;

export interface PointedContent {
  /** The kind of content. The name is that of the commands' argument. */
  thing: PointedContentKind;
  value: string;
  /** The file name in a link's `download` attribute. */
  name?: string;
}

/** Returns the content under the pointer, for the first of `kinds` that is there. */
export function contentAt(pointed: PointedElement, kinds: PointedContentKind[]): PointedContent | undefined {
  for (const thing of kinds) {
    const value = CONTENT_READERS[thing](pointed);
    if (value)
      return { thing, value, name: (thing === 'link' && linkAt(pointed)?.getAttribute('download')) || undefined };
  }
  return undefined;
}
