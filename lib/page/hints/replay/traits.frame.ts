import { lineage } from '@/lib/core/frame/dom.frame';
import { fold } from '@/lib/core/text/fold';
import type { Found } from '../scan/targets.frame';
import { shownText, squeeze, textOfTarget } from '../scan/text.frame';
import { imageUrl, linkUrl } from '../scan/urls.frame';
import type { Traits } from './description';

const LONGEST = 80;
const REGIONS = 'header, footer, nav, aside, main, dialog, form';
const ANCESTORS_TO_READ = 4;

const shorten = (text: string): string => squeeze(text).slice(0, LONGEST).toWellFormed();

/** The text by which a macro knows a target. What a field holds is neither lasting nor ours to store. */
export function nameOf({ element, kind }: Found): string {
  if (kind === 'pane' || (kind === 'field' && !element.matches('input, textarea'))) return '';
  return shorten(textOfTarget(element, ['label', 'name']));
}

export function hasName(target: Found, name: string): boolean {
  return fold(nameOf(target)) === fold(name);
}

/** The text of the row or card that the element is in. */
function textNear(path: Element[]): string {
  const [own, ...around] = path.slice(0, 1 + ANCESTORS_TO_READ).filter((element) => !element.matches('html, body'));
  const text = own && shownText(own);
  for (const ancestor of around) {
    const near = shownText(ancestor);
    if (near !== text) return shorten(near);
  }
  return '';
}

export function traitsOf({ element, kind }: Found): Traits {
  const path = lineage(element);
  const attribute = (name: string) => element.getAttribute(name) ?? '';
  return {
    name: attribute('name'),
    title: shorten(attribute('aria-label') || attribute('title')),
    region: path.slice(1).find((ancestor) => ancestor.matches(REGIONS))?.localName ?? '',
    class: shorten(attribute('class')),
    near: textNear(path),
    id: attribute('id'),
    url: ((kind === 'image' ? imageUrl(element) : linkUrl(element)) ?? '').slice(0, 2000),
  };
}
