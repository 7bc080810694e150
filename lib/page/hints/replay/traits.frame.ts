import { selfAndAncestors } from '@/lib/core/frame/dom.frame';
import { foldForSearch } from '@/lib/core/text/fold';
import type { FoundTarget } from '../scan/targets.frame';
import { collapseWhitespace, shownText, textOfTarget } from '../scan/text.frame';
import { imageUrl, linkUrl } from '../scan/urls.frame';
import type { TargetTraits } from './description';

const MAX_TEXT_LENGTH = 80;
const REGIONS = 'header, footer, nav, aside, main, dialog, form';
const ANCESTORS_TO_READ = 4;

const shorten = (text: string): string => collapseWhitespace(text).slice(0, MAX_TEXT_LENGTH).toWellFormed();

/**
 * The text by which a macro identifies a target. A field's content is never used: it changes, and it is private to the
 * user.
 */
export function targetNameOf({ element, kind, part }: FoundTarget): string {
  if (part) return shorten(part.text);
  if (kind === 'pane' || (kind === 'field' && !element.matches('input, textarea'))) return '';
  return shorten(textOfTarget(element, ['label', 'name']));
}

export function hasName(target: FoundTarget, name: string): boolean {
  return foldForSearch(targetNameOf(target)) === foldForSearch(name);
}

/** The text of the row or card that the element is in. */
function surroundingText(path: Element[], textOf: (element: Element) => string): string {
  const [own, ...ancestors] = path.slice(0, 1 + ANCESTORS_TO_READ).filter((element) => !element.matches('html, body'));
  const text = own && textOf(own);
  for (const ancestor of ancestors) {
    const near = textOf(ancestor);
    if (near !== text) return shorten(near);
  }
  return '';
}

function traitsAlong(
  path: Element[],
  { element, kind }: FoundTarget,
  textOf: (element: Element) => string,
): TargetTraits {
  const attribute = (name: string) => element.getAttribute(name) ?? '';
  return {
    name: attribute('name'),
    title: shorten(attribute('aria-label') || attribute('title')),
    region: path.slice(1).find((ancestor) => ancestor.matches(REGIONS))?.localName ?? '',
    class: shorten(attribute('class')),
    near: surroundingText(path, textOf),
    id: attribute('id'),
    url: ((kind === 'image' ? imageUrl(element) : linkUrl(element)) ?? '').slice(0, 2000),
  };
}

export function traitsOf(target: FoundTarget): TargetTraits {
  return traitsAlong(selfAndAncestors(target.element), target, shownText);
}

/**
 * A target's text and traits, in a form that is the same after the page has removed the target. So the ancestors are
 * those that the scan found, and `textOf` must not depend on layout.
 */
export function redrawTraitsOf(
  target: FoundTarget,
  textOf: (element: Element) => string,
): { text: string; traits: TargetTraits } {
  const { element, kind } = target;
  const path = [element];
  for (let ancestor = target.walked.parent; ancestor; ancestor = ancestor.parent) path.push(ancestor.element);
  const isButtonInput = element instanceof HTMLInputElement && kind === 'button';
  const text = isButtonInput ? element.value : kind === 'pane' || kind === 'field' ? '' : textOf(element);
  return { text: shorten(text), traits: traitsAlong(path, target, textOf) };
}
