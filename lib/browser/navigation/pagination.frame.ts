import { shadowRootOf } from '@/lib/core/frame/dom.frame';

const LINKS = 'a[href],area[href],button,input[type=button],input[type=submit],[onclick],[role=link],[role=button]';
/** A whole teaser or paragraph is no label, even if the word is in it. */
const LONGEST_LABEL = 100;

function* linksIn(root: ParentNode): Generator<Element> {
  for (const element of root.querySelectorAll('*')) {
    if (element.matches(LINKS)) yield element;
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
    .filter((label) => label && label.length <= LONGEST_LABEL);
}

/** The way to the next or previous page: by `rel` if the page says so, or else the first match of the first pattern. */
export function findPageLink(relations: string[], patterns: string[]): Element | undefined {
  const related = relations.map((relation) => `[rel~="${relation}" i][href]`).join();
  const links = [...linksIn(document)];
  // A link in the body is tried before one in the head: a script may answer a click without loading a page.
  const declared =
    links.find((link) => link.matches(related) && isUsable(link)) ?? document.querySelector(`link:is(${related})`);
  if (declared) return declared;
  const labelled = links.map((link) => ({ link, labels: labelsOf(link) }));
  for (const pattern of patterns) {
    const expression = new RegExp(pattern, 'i');
    const found = labelled.find(({ link, labels }) => labels.some((label) => expression.test(label)) && isUsable(link));
    if (found) return found.link;
  }
  return undefined;
}
