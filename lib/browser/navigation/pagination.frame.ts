import { shadowRootOf } from '@/lib/core/frame/dom.frame';

const LINK_SELECTOR =
  'a[href],area[href],button,input[type=button],input[type=submit],[onclick],[role=link],[role=button]';
/** Longer text is a teaser or a paragraph rather than a label, even if it matches a pattern. */
const MAX_LABEL_LENGTH = 100;

function* linksIn(root: ParentNode): Generator<Element> {
  for (const element of root.querySelectorAll('*')) {
    if (element.matches(LINK_SELECTOR)) yield element;
    const inner = shadowRootOf(element);
    if (inner) yield* linksIn(inner);
  }
}

function isUsable(link: Element): boolean {
  const shown = link.localName === 'area' || link.checkVisibility({ visibilityProperty: true });
  return shown && !link.matches(':disabled') && !link.closest('[aria-disabled=true],[inert]');
}

function labelsOf(link: Element): string[] {
  const names = ['aria-label', 'title', 'alt', 'value'].map((name) => link.getAttribute(name));
  return [link.textContent, ...names, link.querySelector('img')?.alt]
    .map((label) => label?.replace(/\s+/g, ' ').trim() ?? '')
    .filter((label) => label && label.length <= MAX_LABEL_LENGTH);
}

/**
 * Finds the link to the next or previous page: a link with a matching `rel`, or else the first link whose label
 * matches, trying the patterns in order.
 */
export function findPageLink(relations: string[], patterns: string[]): Element | undefined {
  const relSelector = relations.map((relation) => `[rel~="${relation}" i][href]`).join();
  const links = [...linksIn(document)];
  // A link in the body is preferred to a `<link>` in the head: a script may handle the click without a page load.
  const declared =
    links.find((link) => link.matches(relSelector) && isUsable(link)) ??
    document.querySelector(`link:is(${relSelector})`);
  if (declared) return declared;
  const labelled = links.map((link) => ({ link, labels: labelsOf(link) }));
  for (const pattern of patterns) {
    const expression = new RegExp(pattern, 'i');
    const found = labelled.find(({ link, labels }) => labels.some((label) => expression.test(label)) && isUsable(link));
    if (found) return found.link;
  }
  return undefined;
}
