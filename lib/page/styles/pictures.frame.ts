import { shadowRootOf } from '@/lib/core/frame/dom.frame';
import { adoptSheet } from '@/lib/core/frame/surface.frame';

const PICTURE_ATTRIBUTE = 'data-vimana-picture';
/** Frames count as pictures, because each frame decides for itself whether to invert its content. */
const PICTURES = `:is(img, video, canvas, image, embed, object, iframe, frame, input[type=image], [${PICTURE_ATTRIBUTE}])`;
/** A smaller background image is an icon, which must be inverted like the text beside it. */
const MIN_PICTURE_SIZE_PX = 40;
const SLICE_MS = 8;

/** In Chromium, the root's filter does not reach the top layer. */
const TOP_LAYER = import.meta.env.FIREFOX ? '' : ':modal, :popover-open { filter: var(--vimana-invert) !important; }';

/**
 * Inverts pictures again, to their own colours. The thin glow keeps a black drawing with a transparent background, such
 * as a formula, readable.
 */
export const PICTURE_CSS = `${TOP_LAYER}
  ${PICTURES} { filter: var(--vimana-invert) !important; }
  img${PICTURES} { filter: var(--vimana-invert) drop-shadow(0 0 1px black) !important; }
  :is([${PICTURE_ATTRIBUTE}], object) > * { --vimana-invert: initial; }`;

function showsPicture(candidate: Element): boolean {
  const { backgroundImage, backgroundRepeat, backgroundSize } = getComputedStyle(candidate);
  if (!backgroundImage.includes('url(') || candidate.matches('html,body,input,select,textarea')) return false;
  const fills =
    /cover|contain|100%/.test(backgroundSize) || (backgroundRepeat === 'no-repeat' && !candidate.textContent?.trim());
  return fills && candidate.clientWidth >= MIN_PICTURE_SIZE_PX && candidate.clientHeight >= MIN_PICTURE_SIZE_PX;
}

/**
 * In idle time, finds the pictures that no selector matches (background images, and pictures in shadow roots), and
 * restores their colours.
 */
export function keepPictureColours(signal: AbortSignal): void {
  const queue: Element[] = [];
  const marked = new Set<Element>();
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(PICTURE_CSS);
  const observer = new MutationObserver((records) => {
    for (const { addedNodes } of records) enqueue(addedNodes);
  });

  function enqueue(nodes: Iterable<Node>): void {
    const idle = queue.length === 0;
    for (const node of nodes) if (node instanceof Element) queue.push(node);
    if (idle && queue.length > 0) requestIdleCallback(processQueue, { timeout: 200 });
  }

  function watch(root: Document | ShadowRoot): void {
    observer.observe(root, { childList: true, subtree: true });
  }

  function visit(element: Element): void {
    if (showsPicture(element)) {
      element.setAttribute(PICTURE_ATTRIBUTE, '');
      marked.add(element);
    }
    // Vimana's own surfaces are children of the root element, and undo the filter themselves.
    const root = element.parentNode === document.documentElement ? null : shadowRootOf(element);
    if (root && !element.matches(PICTURES)) {
      adoptSheet(root, sheet);
      watch(root);
      for (const child of root.children) queue.push(child);
    }
    for (let child = element.lastElementChild; child; child = child.previousElementSibling) queue.push(child);
  }

  function processQueue(): void {
    for (const end = performance.now() + SLICE_MS; queue.length > 0 && performance.now() < end && !signal.aborted;) {
      const next = queue.pop();
      if (next?.isConnected) visit(next);
    }
    if (queue.length > 0 && !signal.aborted) requestIdleCallback(processQueue, { timeout: 200 });
  }

  watch(document);
  enqueue(document.children);
  // Scan again for style sheets that loaded late and for custom elements that were defined late.
  addEventListener('load', () => enqueue(document.children), { signal });
  signal.addEventListener('abort', () => {
    observer.disconnect();
    for (const element of marked) element.removeAttribute(PICTURE_ATTRIBUTE);
    sheet.replaceSync('');
  });
}
