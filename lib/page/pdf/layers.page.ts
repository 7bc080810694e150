import type { PageViewport, PDFDocumentProxy, PDFPageProxy } from 'pdfjs-dist';
import { element } from '@/lib/core/frame/surface.frame';
import { t } from '@/lib/core/i18n/text';
import { withoutAnchor } from '@/lib/core/text/viewed';
import { safeUrl } from '@/lib/page/reading/safe-url';
import { source } from '@/lib/page/reading/viewer.page';
import { type Destination, placeOf } from './destinations.page';
import { anchorFor } from './place';

/** All text is set in this size and then scaled, so a browser's minimum font size cannot move it. pdf.css has it too. */
const FONT_SIZE = 32;
/** How far below the top of its line a font's baseline lies, near enough. */
const ASCENT = 0.84;

const ruler = new OffscreenCanvas(1, 1).getContext('2d')!;

/**
 * A page's text, unseen, over the drawing of it. pdf.js's own layer makes each piece a block, at whose end a search
 * would stop. These pieces are inline, so a phrase is found across a change of font or the end of a line.
 */
export async function textLayer(page: PDFPageProxy, viewport: PageViewport): Promise<HTMLElement> {
  const { items, styles, lang } = await page.getTextContent();
  const layer = element('div', 'text');
  if (lang) layer.lang = lang;
  const toScreen = new DOMMatrix(viewport.transform);
  let family = '';
  for (const item of items) {
    if (!('str' in item)) continue;
    if (item.str) {
      const { fontFamily = 'sans-serif', vertical = false } = styles[item.fontName] ?? {};
      if (fontFamily !== family) ruler.font = `${FONT_SIZE}px ${(family = fontFamily)}`;
      const { a, b, c, d, e, f } = toScreen.multiply(new DOMMatrix(item.transform as number[]));
      const length = (vertical ? item.height : item.width) * Math.hypot(toScreen.a, toScreen.b);
      const height = Math.hypot(c, d) / FONT_SIZE;
      const width = length / ruler.measureText(item.str).width;
      const placed = new DOMMatrix()
        .translateSelf(e, f)
        .rotateSelf((Math.atan2(b, a) * 180) / Math.PI + (vertical ? 90 : 0))
        .scaleSelf(width > 0 && width < Infinity ? width : height, height)
        .translateSelf(0, -FONT_SIZE * (vertical ? 0.5 : ASCENT));
      const piece = layer.appendChild(element('span', '', item.str));
      piece.style.fontFamily = fontFamily;
      // A matrix with no finite value has no text form.
      if (Number.isFinite(placed.e + placed.f)) piece.style.transform = placed.toString();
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
  dest?: Destination;
  action?: string;
}

/** Where a link leads, and what to call it. A link that would run a script or a program leads nowhere. */
async function targetOf(link: Annotation, pdf: PDFDocumentProxy, from: number): Promise<[string, string] | undefined> {
  const address = link.url ?? link.unsafeUrl;
  if (address) {
    const url = safeUrl(address, source());
    return url ? [url, url] : undefined;
  }
  const pages = { FirstPage: 1, PrevPage: from - 1, NextPage: from + 1, LastPage: pdf.numPages };
  const page = new Map(Object.entries(pages)).get(link.action ?? '');
  const place = page ? { page } : await placeOf(pdf, link.dest);
  return place && [withoutAnchor(source()) + anchorFor(place), t('pdf.page', { page: place.page })];
}

export async function linksOf(
  page: PDFPageProxy,
  viewport: PageViewport,
  pdf: PDFDocumentProxy,
): Promise<HTMLElement[]> {
  const toScreen = new DOMMatrix(viewport.transform);
  const annotations = ((await page.getAnnotations()) as Annotation[]).filter(({ subtype }) => subtype === 'Link');
  const links = annotations.map(async (annotation) => {
    const [href, title] = (await targetOf(annotation, pdf, page.pageNumber)) ?? [];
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
