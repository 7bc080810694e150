import { shadowRootOf } from '@/lib/core/frame/dom.frame';
import { adoptSheet } from '@/lib/core/frame/surface.frame';

const MARK = 'data-vimana-picture';
/** Frames count as pictures: each decides for itself whether it is dark. */
const PICTURES = `:is(img, video, canvas, image, embed, object, iframe, frame, input[type=image], [${MARK}])`;
/** A smaller background is an icon, which has to change with the text beside it. */
const SMALLEST = 40;
const SLICE = 8;

/** In Chromium, the root's filter does not reach the top layer. */
const TOP_LAYER = import.meta.env.FIREFOX ? '' : ':modal, :popover-open { filter: var(--vimana-invert) !important; }';

/** Turns pictures back. The thin glow keeps a black drawing with a clear background, such as a formula, readable. */
export const PICTURE_CSS = `${TOP_LAYER}
  ${PICTURES} { filter: var(--vimana-invert) !important; }
  img${PICTURES} { filter: var(--vimana-invert) drop-shadow(0 0 1px black) !important; }
  :is([${MARK}], object) > * { --vimana-invert: initial; }`;

function showsPicture(candidate: Element): boolean {
  const { backgroundImage, backgroundRepeat, backgroundSize } = getComputedStyle(candidate);
  if (!backgroundImage.includes('url(') || candidate.matches('html,body,input,select,textarea')) return false;
  const fills =
    /cover|contain|100%/.test(backgroundSize) || (backgroundRepeat === 'no-repeat' && !candidate.textContent?.trim());
  return fills && candidate.clientWidth >= SMALLEST && candidate.clientHeight >= SMALLEST;
}

/** Finds the pictures that no selector reaches, in idle time: backgrounds, and those in shadow roots. */
export function protectPictures(signal: AbortSignal): void {
  const waiting: Element[] = [];
  const marked = new Set<Element>();
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(PICTURE_CSS);
  const observer = new MutationObserver((records) => {
    for (const { addedNodes } of records) add(addedNodes);
  });

  function add(nodes: Iterable<Node>): void {
    const idle = waiting.length === 0;
    for (const node of nodes) if (node instanceof Element) waiting.push(node);
    if (idle && waiting.length > 0) requestIdleCallback(work, { timeout: 200 });
  }

  function watch(root: Document | ShadowRoot): void {
    observer.observe(root, { childList: true, subtree: true });
  }

  function visit(one: Element): void {
    if (showsPicture(one)) {
      one.setAttribute(MARK, '');
      marked.add(one);
    }
    // Our own surfaces hang from the root element, and look after themselves.
    const root = one.parentNode === document.documentElement ? null : shadowRootOf(one);
    if (root && !one.matches(PICTURES)) {
      adoptSheet(root, sheet);
      watch(root);
      for (const child of root.children) waiting.push(child);
    }
    for (let child = one.lastElementChild; child; child = child.previousElementSibling) waiting.push(child);
  }

  function work(): void {
    for (const end = performance.now() + SLICE; waiting.length > 0 && performance.now() < end && !signal.aborted;) {
      const next = waiting.pop();
      if (next?.isConnected) visit(next);
    }
    if (waiting.length > 0 && !signal.aborted) requestIdleCallback(work, { timeout: 200 });
  }

  watch(document);
  add(document.children);
  // Late style sheets, and components that were defined late.
  addEventListener('load', () => add(document.children), { signal });
  signal.addEventListener('abort', () => {
    observer.disconnect();
    for (const one of marked) one.removeAttribute(MARK);
    sheet.replaceSync('');
  });
}
