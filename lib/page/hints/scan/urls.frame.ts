function absoluteUrl(url: string | null | undefined, element: Element): string | undefined {
  return typeof url === 'string' ? URL.parse(url, element.baseURI)?.href : undefined;
}

function hrefOf(element: Element): string | null {
  return element.getAttribute('href') ?? element.getAttribute('xlink:href');
}

/** The URL of a link, or undefined for a `javascript:` link. */
export function linkUrl(element: Element): string | undefined {
  const { href } = element as Partial<HTMLAnchorElement>;
  const url = typeof href === 'string' ? href : absoluteUrl(hrefOf(element), element);
  return url && !url.startsWith('javascript:') ? url : undefined;
}

/** Signs that a script, and not the URL, decides what a link does. */
const SCRIPTED_LINK_SELECTOR =
  '[href=""], [href="#"], [href="#!"], [onclick], [role=button], [aria-haspopup], [aria-expanded], [data-method], [data-turbo-method], [download]';

/** A key that is equal for links that do the same. Undefined if a script may decide what the link does. */
export function linkDestinationKey(element: Element): string | undefined {
  const url = element.matches(SCRIPTED_LINK_SELECTOR) ? undefined : linkUrl(element);
  return url && `${url} ${element.getAttribute('target') ?? ''}`;
}

export function imageUrl(element: Element, style = getComputedStyle(element)): string | undefined {
  if (element instanceof HTMLImageElement) return element.currentSrc || element.src || undefined;
  if (element instanceof HTMLInputElement && element.type === 'image') return element.src || undefined;
  if (element instanceof HTMLVideoElement) return element.poster || undefined;
  if (element instanceof SVGImageElement) return absoluteUrl(hrefOf(element), element);
  // `chrome:` URLs are skipped: Firefox puts its own background image behind an image that is opened in a tab.
  return /url\("(?!chrome:)(.*?[^\\])"\)/.exec(style.backgroundImage)?.[1]?.replace(/\\(.)/g, '$1');
}

export function anchorName(element: Element): string {
  return element.getAttribute('id') || (element.localName === 'a' && element.getAttribute('name')) || '';
}

/** The URL of this page, with a fragment that points to the element. */
export function anchorUrl(element: Element): string {
  return new URL(`#${encodeURIComponent(anchorName(element))}`, location.href).href;
}
