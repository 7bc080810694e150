import { shadowRootOf } from '@/lib/core/frame/dom.frame';
import { real } from '@/lib/core/frame/real.frame';

export const page = (): Element => document.scrollingElement ?? document.documentElement;

function selectorOf(element: Element, root: Document | ShadowRoot): string {
  // An id with digits is often made up anew on each load.
  if (/^\D+$/.test(element.id) && root.getElementById(element.id) === element) return `#${CSS.escape(element.id)}`;
  const [name, parent] = [real(element, 'localName'), real(element, 'parentNode')];
  const siblings = [...(parent ? real(parent, 'children') : [])].filter((each) => real(each, 'localName') === name);
  const own = `${CSS.escape(name)}:nth-of-type(${siblings.indexOf(element) + 1})`;
  return parent instanceof Element ? `${selectorOf(parent, root)}>${own}` : `${own}:not(* *)`;
}

/** What `locate` needs to find an element again, also after the page has been loaded anew. */
export function pathOf(element: Element): string[] {
  if (element === page()) return [];
  const root = element.getRootNode() as Document | ShadowRoot;
  return [...(root instanceof ShadowRoot ? pathOf(root.host) : []), selectorOf(element, root)];
}

export function locate(path: string[]): Element | undefined {
  let found: Element | undefined = page();
  for (const [depth, selector] of path.entries()) {
    const root: ParentNode | null | undefined = depth === 0 ? document : found && shadowRootOf(found);
    found = root?.querySelector(selector) ?? undefined;
  }
  return found;
}
