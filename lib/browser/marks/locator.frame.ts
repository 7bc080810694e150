import { pageScroller, shadowRootOf } from '@/lib/core/frame/dom.frame';
import { nativeProperty } from '@/lib/core/frame/native-property.frame';

function selectorOf(element: Element, root: Document | ShadowRoot): string {
  // Ids that contain digits are not used, because pages often generate different ones on each load.
  if (/^\D+$/.test(element.id) && root.getElementById(element.id) === element) return `#${CSS.escape(element.id)}`;
  const [name, parent] = [nativeProperty(element, 'localName'), nativeProperty(element, 'parentNode')];
  const siblings = [...(parent ? nativeProperty(parent, 'children') : [])].filter(
    (each) => nativeProperty(each, 'localName') === name,
  );
  const ownSelector = `${CSS.escape(name)}:nth-of-type(${siblings.indexOf(element) + 1})`;
  return parent instanceof Element ? `${selectorOf(parent, root)}>${ownSelector}` : `${ownSelector}:not(* *)`;
}

/** The selectors with which `findBySelectorPath` finds the element again, even after a reload. */
export function selectorPathOf(element: Element): string[] {
  if (element === pageScroller()) return [];
  const root = element.getRootNode() as Document | ShadowRoot;
  return [...(root instanceof ShadowRoot ? selectorPathOf(root.host) : []), selectorOf(element, root)];
}

export function findBySelectorPath(path: string[]): Element | undefined {
  let found: Element | undefined = pageScroller();
  for (const [depth, selector] of path.entries()) {
    const root: ParentNode | null | undefined = depth === 0 ? document : found && shadowRootOf(found);
    found = root?.querySelector(selector) ?? undefined;
  }
  return found;
}
