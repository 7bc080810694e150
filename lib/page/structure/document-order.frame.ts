import { isHugeDocument, shadowRootOf } from '@/lib/core/frame/dom.frame';
import { nativeProperty } from '@/lib/core/frame/native-property.frame';

/** On a huge page that has neither gained nor lost an element, the list of shadow roots is used for this long. */
const KEEP_ROOTS_MS = 60_000;

let known: { roots: ShadowRoot[]; elementCount: number; time: number } | undefined;

/** Asking for a closed root is slow, so only custom elements are asked. */
const anyRootOf = (element: Element): ShadowRoot | null =>
  nativeProperty(element, 'localName').includes('-') ? shadowRootOf(element) : element.shadowRoot;

function collectRoots(parent: Node, rootOf: typeof anyRootOf, roots: ShadowRoot[] = []): ShadowRoot[] {
  const walker = document.createTreeWalker(parent, NodeFilter.SHOW_ELEMENT);
  for (let element; (element = walker.nextNode());) {
    const root = rootOf(element as Element);
    if (!root || !(root instanceof ShadowRoot)) continue;
    roots.push(root);
    collectRoots(root, rootOf, roots);
  }
  return roots;
}

/** On a huge page, only the open roots are found. */
function shadowRoots(): ShadowRoot[] {
  if (!isHugeDocument()) return collectRoots(document, anyRootOf);
  // Vimana's own surfaces come and go outside the body.
  const [elementCount, time] = [(document.body ?? document).getElementsByTagName('*').length, performance.now()];
  if (known?.elementCount !== elementCount || time - known.time > KEEP_ROOTS_MS)
    known = { roots: collectRoots(document, ({ shadowRoot }) => shadowRoot), elementCount, time };
  return known.roots;
}

/** The hosts of the shadow roots that an element is in, outermost first, and then the element. */
function hostPath(element: Element): Element[] {
  const root = element.getRootNode();
  return root instanceof ShadowRoot ? [...hostPath(root.host), element] : [element];
}

/** Negative if `a` comes first in the document. The content of a shadow root comes directly after its host. */
export function compareInDocument(a: Element, b: Element): number {
  const [pathA, pathB] = [hostPath(a), hostPath(b)];
  const depth = pathA.findIndex((element, index) => element !== pathB[index]);
  const [first, second] = [pathA[depth], pathB[depth]];
  if (!first || !second) return pathA.length - pathB.length;
  return first.compareDocumentPosition(second) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}

/** The elements that match a CSS selector, also inside shadow roots, in the order of the document. */
export function queryWithShadowRoots(selector: string): Element[] {
  const outer = [...document.querySelectorAll(selector)];
  const inner = shadowRoots().flatMap((root) => (root.isConnected ? [...root.querySelectorAll(selector)] : []));
  return inner.length > 0 ? outer.concat(inner).sort(compareInDocument) : outer;
}
