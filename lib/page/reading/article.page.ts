import DOMPurify from 'dompurify';
import { element } from '@/lib/core/frame/surface.frame';
import './article.css';
import { safeUrl } from './safe-url';

/** What DOMPurify puts before each id, so that none can stand in for something of ours. */
export const ID_PREFIX = 'user-content-';

const RULES = {
  USE_PROFILES: { html: true, svg: true, mathMl: true },
  FORBID_TAGS: ['style', 'form', 'button', 'select', 'textarea', 'dialog', 'template', 'map', 'area', 'image', 'track'],
  FORBID_ATTR: ['style', 'class', 'color', 'bgcolor', 'background', 'autoplay', 'popover', 'tabindex', 'xlink:href'],
  ALLOW_DATA_ATTR: false,
  SANITIZE_NAMED_PROPS: true,
  RETURN_DOM_FRAGMENT: true as const,
  // Which of these may stay is decided once they are resolved.
  ALLOWED_URI_REGEXP: /^(?:(?:https?|mailto|tel|file):|[^a-z]|[a-z+.-]+(?:[^a-z+.:-]|$))/i,
};

function rewrite(node: Element, name: string, change: (value: string) => string | undefined): void {
  const value = node.getAttribute(name);
  const changed = value === null ? undefined : change(value);
  if (changed === undefined) node.removeAttribute(name);
  else node.setAttribute(name, changed);
}

/** Shows HTML from anywhere in one of our pages: sanitised, in our type and colours, its addresses taken from `base`. */
export function articleView(html: string, base: string): HTMLElement {
  const content = DOMPurify.sanitize(html, RULES) ?? new DocumentFragment();
  const anchors = new Set(
    [...content.querySelectorAll('[id], a[name]')].flatMap(({ id, attributes }) => {
      const anchor = `#${id || attributes.getNamedItem('name')?.value}`;
      return [anchor, encodeURI(anchor.toWellFormed())];
    }),
  );
  const within = (address: string): string | undefined => {
    const anchor = address.replace(/^#/, `#${ID_PREFIX}`);
    return anchors.has(anchor) ? anchor : undefined;
  };
  const resolve = (address: string): string | undefined => safeUrl(address, base);
  const resolveSet = (set: string): string =>
    set.replace(
      /([^\s,]\S*?)(,*(?:\s|$)(?:(?<!,\s)[^,]*,?)?)/g,
      (_, address: string, rest: string) => (resolve(address) ?? 'data:,') + rest,
    );

  for (const node of content.querySelectorAll('[href], [src], [srcset], [poster]')) {
    rewrite(node, 'href', (address) => within(address) ?? resolve(address));
    rewrite(node, 'src', (address) => (/^data:image\//i.test(address) ? address : resolve(address)));
    rewrite(node, 'poster', resolve);
    rewrite(node, 'srcset', resolveSet);
  }
  // A task list's boxes are all that is left of forms.
  for (const input of content.querySelectorAll('input')) {
    if (input.type === 'checkbox') input.disabled = true;
    else input.remove();
  }
  for (const media of content.querySelectorAll('audio, video')) media.setAttribute('controls', '');
  return element('article', 'article', content);
}
