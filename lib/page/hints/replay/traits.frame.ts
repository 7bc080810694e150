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
export function targetNameOf({ element, kind }: FoundTarget): string {
  if (kind === 'pane' || (kind === 'field' && !element.matches('input, textarea'))) return '';
  return shorten(textOfTarget(element, ['label', 'name']));
}

export function hasName(target: FoundTarget, name: string): boolean {
  return foldForSearch(targetNameOf(target)) === foldForSearch(name);
}

/** The text of the row or card that the element is in. */
function surroundingText(path: Element[]): string {
  const [own, ...ancestors] = path.slice(0, 1 + ANCESTORS_TO_READ).filter((element) => !element.matches('html, body'));
  const text = own && shownText(own);
  for (const ancestor of ancestors) {
    const near = shownText(ancestor);
    if (near !== text) return shorten(near);
  }
  return '';
}

export function traitsOf({ element, kind }: FoundTarget): TargetTraits {
  const path = selfAndAncestors(element);
  const attribute = (name: string) => element.getAttribute(name) ?? '';
  return {
    name: attribute('name'),
    title: shorten(attribute('aria-label') || attribute('title')),
    region: path.slice(1).find((ancestor) => ancestor.matches(REGIONS))?.localName ?? '',
    class: shorten(attribute('class')),
    near: surroundingText(path),
    id: attribute('id'),
    url: ((kind === 'image' ? imageUrl(element) : linkUrl(element)) ?? '').slice(0, 2000),
  };
}
