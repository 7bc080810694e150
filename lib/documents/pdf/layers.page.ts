import type { PageViewport, PDFDocumentProxy, PDFPageProxy } from 'pdfjs-dist';
import { element } from '@/lib/core/frame/surface.frame';
import { t } from '@/lib/core/i18n/text';
import { withoutAnchor } from '@/lib/core/text/viewed-address';
import { safeUrl } from '@/lib/documents/reading/safe-url';
import { sourceUrl } from '@/lib/documents/reading/viewer.page';
import { type PdfDestination, resolveDestination } from './destinations.page';
import { anchorFor } from './position';

/** All text gets this size and is then scaled, so a browser's minimum font size has no effect. pdf.css repeats it. */
const FONT_SIZE = 32;
/** The approximate distance from the top of a line to its baseline, as a fraction of the font size. */
const ASCENT = 0.84;

const measuringContext = new OffscreenCanvas(1, 1).getContext('2d')!;

/**
 * A page's text as a transparent layer over its drawing. In pdf.js's own text layer each piece is a block, and no match
 * crosses the end of a block. Here the pieces are inline, so a phrase is found across a change of font or a line's end.
 */
export async function createTextLayer(page: PDFPageProxy, viewport: PageViewport): Promise<HTMLElement> {
  const { items, styles, lang } = await page.getTextContent();
  const layer = element('div', 'text');
  if (lang) layer.lang = lang;
  const toScreen = new DOMMatrix(viewport.transform);
  let family = '';
  for (const item of items) {
    if (!('str' in item)) continue;
    if (item.str) {
      const { fontFamily = 'sans-serif', vertical = false } = styles[item.fontName] ?? {};
      if (fontFamily !== family) {
        family = fontFamily;
        measuringContext.font = `${FONT_SIZE}px ${family}`;
      }
      const { a, b, c, d, e, f } = toScreen.multiply(new DOMMatrix(item.transform as number[]));
      const length = (vertical ? item.height : item.width) * Math.hypot(toScreen.a, toScreen.b);
      const height = Math.hypot(c, d) / FONT_SIZE;
      const width = length / measuringContext.measureText(item.str).width;
      const transform = new DOMMatrix()
        .translateSelf(e, f)
        .rotateSelf((Math.atan2(b, a) * 180) / Math.PI + (vertical ? 90 : 0))
        .scaleSelf(width > 0 && width < Infinity ? width : height, height)
        .translateSelf(0, -FONT_SIZE * (vertical ? 0.5 : ASCENT));
      const piece = layer.appendChild(element('span', '', item.str));
      piece.style.fontFamily = fontFamily;
      // `toString` throws for a matrix with values that are not finite.
      if (Number.isFinite(transform.e + transform.f)) piece.style.transform = transform.toString();
    }
    if (item.hasEOL) layer.append(element('br'));
  }
  return layer;
}

interface Annotation {
  subtype: string;
  rect: [number, number, number, number];
  url?: string;
  /** The address as the PDF has it, which may be relative. */
  unsafeUrl?: string;
  dest?: PdfDestination;
  action?: string;
}

/** A link's URL and title. Undefined for a link that would run a script or a program. */
async function resolveLink(
  link: Annotation,
  pdf: PDFDocumentProxy,
  from: number,
): Promise<[string, string] | undefined> {
  const address = link.url ?? link.unsafeUrl;
  if (address) {
    const url = safeUrl(address, sourceUrl());
    return url ? [url, url] : undefined;
  }
  const pages = { FirstPage: 1, PrevPage: from - 1, NextPage: from + 1, LastPage: pdf.numPages };
  const page = new Map(Object.entries(pages)).get(link.action ?? '');
  const position = page ? { page } : await resolveDestination(pdf, link.dest);
  return position && [withoutAnchor(sourceUrl()) + anchorFor(position), t('pdf.page', { page: position.page })];
}

export async function createLinks(
  page: PDFPageProxy,
  viewport: PageViewport,
  pdf: PDFDocumentProxy,
): Promise<HTMLElement[]> {
  const toScreen = new DOMMatrix(viewport.transform);
  const annotations = ((await page.getAnnotations()) as Annotation[]).filter(({ subtype }) => subtype === 'Link');
  const links = annotations.map(async (annotation) => {
    const [href, title] = (await resolveLink(annotation, pdf, page.pageNumber)) ?? [];
    if (!href) return [];
    const [left, bottom, right, top] = annotation.rect;
    const [p1, p3] = [toScreen.transformPoint({ x: left, y: top }), toScreen.transformPoint({ x: right, y: bottom })];
    const { x, y, width, height } = new DOMQuad(p1, p1, p3, p3).getBounds();
    const link = Object.assign(element('a'), { href, title });
    Object.assign(link.style, { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` });
    return [link];
  });
  return (await Promise.all(links)).flat();
}
