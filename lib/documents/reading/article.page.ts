import DOMPurify from 'dompurify';
import { element } from '@/lib/core/frame/surface.frame';
import './article.css';
import { safeUrl } from './safe-url';

/** DOMPurify puts this before each id, so that no id of the article can clash with a name of the viewer's page. */
export const ID_PREFIX = 'user-content-';

const SANITIZE_OPTIONS = {
  USE_PROFILES: { html: true, svg: true, mathMl: true },
  FORBID_TAGS: ['style', 'form', 'button', 'select', 'textarea', 'dialog', 'template', 'map', 'area', 'image', 'track'],
  FORBID_ATTR: ['style', 'class', 'color', 'bgcolor', 'background', 'autoplay', 'popover', 'tabindex', 'xlink:href'],
  ALLOW_DATA_ATTR: false,
  SANITIZE_NAMED_PROPS: true,
  RETURN_DOM_FRAGMENT: true as const,
  // `safeUrl` decides which of these URLs stay, once they have been resolved.
  ALLOWED_URI_REGEXP: /^(?:(?:https?|mailto|tel|file):|[^a-z]|[a-z+.-]+(?:[^a-z+.:-]|$))/i,
};

function rewriteAttribute(node: Element, name: string, change: (value: string) => string | undefined): void {
  const value = node.getAttribute(name);
  const changed = value === null ? undefined : change(value);
  if (changed === undefined) node.removeAttribute(name);
  else node.setAttribute(name, changed);
}

/** Renders untrusted HTML for an extension page: sanitised, in Vimana's styles, with URLs resolved against `base`. */
export function renderArticle(html: string, base: string): HTMLElement {
  const content = DOMPurify.sanitize(html, SANITIZE_OPTIONS) ?? new DocumentFragment();
  const anchors = new Set(
    [...content.querySelectorAll('[id], a[name]')].flatMap(({ id, attributes }) => {
      const anchor = `#${id || attributes.getNamedItem('name')?.value}`;
      return [anchor, encodeURI(anchor.toWellFormed())];
    }),
  );
  const localAnchor = (address: string): string | undefined => {
    const anchor = address.replace(/^#/, `#${ID_PREFIX}`);
    return anchors.has(anchor) ? anchor : undefined;
  };
  const resolve = (address: string): string | undefined => safeUrl(address, base);
  const resolveSrcset = (set: string): string =>
    set.replace(
      /([^\s,]\S*?)(,*(?:\s|$)(?:(?<!,\s)[^,]*,?)?)/g,
      (_, address: string, rest: string) => (resolve(address) ?? 'data:,') + rest,
    );

  for (const node of content.querySelectorAll('[href], [src], [srcset], [poster]')) {
    rewriteAttribute(node, 'href', (address) => localAnchor(address) ?? resolve(address));
    rewriteAttribute(node, 'src', (address) => (/^data:image\//i.test(address) ? address : resolve(address)));
    rewriteAttribute(node, 'poster', resolve);
    rewriteAttribute(node, 'srcset', resolveSrcset);
  }
  // The only form controls that stay are the checkboxes of task lists.
  for (const input of content.querySelectorAll('input')) {
    if (input.type === 'checkbox') input.disabled = true;
    else input.remove();
  }
  for (const media of content.querySelectorAll('audio, video')) media.setAttribute('controls', '');
  return element('article', 'article', content);
}
