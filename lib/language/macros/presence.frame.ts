import { shadowRootOf } from '@/lib/core/frame/dom.frame';
import { isOurs } from '@/lib/core/frame/stale-ui.frame';
import { fail } from '@/lib/core/i18n/errors';
import { shortenForMessage } from '@/lib/core/text/shorten';

/** With both, an element that matches the selector must have the text. */
export interface AwaitedThing {
  selector?: string;
  text?: string;
}

const collapseSpaces = (text: string): string => text.replace(/\s+/g, ' ');

function* rootsIn(root: Document | ShadowRoot): Generator<Document | ShadowRoot> {
  yield root;
  for (const element of root.querySelectorAll('*')) {
    // Our own status line shows the text that is waited for.
    const inner = !isOurs(element) && shadowRootOf(element);
    if (inner) yield* rootsIn(inner);
  }
}

function matchesIn(root: ParentNode, selector: string): Iterable<Element> {
  try {
    return root.querySelectorAll(selector);
  } catch {
    return fail('wait.badSelector', { selector: shortenForMessage(selector) });
  }
}

/** An element with `display: contents` has no box, but its children show. */
const isShown = (element: Element): boolean =>
  element.checkVisibility({ visibilityProperty: true }) ||
  (getComputedStyle(element).display === 'contents' && [...element.children].some(isShown));

function shownTextOf(node: Node): string {
  if (!(node instanceof Element))
    return node instanceof Text && isShown((node.parentNode as ShadowRoot).host) ? node.data : '';
  if (!isShown(node)) return '';
  return node instanceof HTMLElement ? node.innerText : node.textContent;
}

/** Whether this document shows the thing, on screen or not. Case is ignored unless the text has a capital letter. */
export function isPresent({ selector, text = '' }: AwaitedThing): boolean {
  const wanted = collapseSpaces(text);
  const ignoresCase = wanted === wanted.toLowerCase();
  const hasText = (shown: string): boolean =>
    collapseSpaces(ignoresCase ? shown.toLowerCase() : shown).includes(wanted);
  for (const root of rootsIn(document)) {
    if (selector) {
      for (const element of matchesIn(root, selector))
        if (isShown(element) && (!wanted || hasText(shownTextOf(element)))) return true;
    } else if (hasText([...root.childNodes].map(shownTextOf).join(''))) return true;
  }
  return false;
}
