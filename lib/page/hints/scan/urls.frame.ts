function absolute(url: string | null | undefined, element: Element): string | undefined {
  return typeof url === 'string' ? URL.parse(url, element.baseURI)?.href : undefined;
}

function hrefOf(element: Element): string | null {
  return element.getAttribute('href') ?? element.getAttribute('xlink:href');
}

/** Where a link leads. One that only runs a script leads nowhere. */
export function linkUrl(element: Element): string | undefined {
  const { href } = element as Partial<HTMLAnchorElement>;
  const url = typeof href === 'string' ? href : absolute(hrefOf(element), element);
  return url && !url.startsWith('javascript:') ? url : undefined;
}

/** Signs that a script, and not the URL, decides what a link does. */
const SCRIPTED =
  '[href=""], [href="#"], [href="#!"], [onclick], [role=button], [aria-haspopup], [aria-expanded], [data-method], [data-turbo-method], [download]';

/** What all links have in common that do the same as this one. */
export function destinationOf(element: Element): string | undefined {
  const url = element.matches(SCRIPTED) ? undefined : linkUrl(element);
  return url && `${url} ${element.getAttribute('target') ?? ''}`;
}

export function imageUrl(element: Element, style = getComputedStyle(element)): string | undefined {
  if (element instanceof HTMLImageElement) return element.currentSrc || element.src || undefined;
  if (element instanceof HTMLInputElement && element.type === 'image') return element.src || undefined;
  if (element instanceof HTMLVideoElement) return element.poster || undefined;
  if (element instanceof SVGImageElement) return absolute(hrefOf(element), element);
  // Firefox puts a picture of its own behind an image that is opened by itself.
  return /url\("(?!chrome:)(.*?[^\\])"\)/.exec(style.backgroundImage)?.[1]?.replace(/\\(.)/g, '$1');
}

export function anchorName(element: Element): string {
  return element.getAttribute('id') || (element.localName === 'a' && element.getAttribute('name')) || '';
}

/** The address of this page, at the element. */
export function anchorUrl(element: Element): string {
  return new URL(`#${encodeURIComponent(anchorName(element))}`, location.href).href;
}
