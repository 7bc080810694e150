import { shadowRootOf } from '@/lib/core/frame/dom.frame';
import { makeCssUrlsAbsolute } from './css-urls';
import { findVimanaLayer } from './screenshot-setup.frame';

/** A page as one HTML string. Each resource's `mark` is a placeholder in `html` for that resource's URL. */
export interface SerializedPage {
  html: string;
  resources: { mark: string; url: string; kind: 'image' | 'style' }[];
}

/** Blocks a saved page's scripts: opened from the disk, they would have more rights and would build the page again. */
const CONTENT_SECURITY_POLICY = "script-src 'none'; object-src 'none'";
const DROPPED_ELEMENTS =
  'script, noscript, base, meta[charset], meta[http-equiv], picture > source, link:not([rel~=stylesheet i], [rel~=canonical i])';

function rulesOf(sheet: CSSStyleSheet | null): string {
  return [...(sheet?.cssRules ?? [])].map(({ cssText }) => cssText).join('\n');
}

/** The text of a style element cannot escape `</style>` in HTML, so a CSS escape is used. */
const asStyleText = (css: string): string => makeCssUrlsAbsolute(css, document.baseURI).replace(/<\//g, '<\\/');

export function serialize(): SerializedPage {
  const inert = document.implementation.createHTMLDocument();
  const nonce = crypto.getRandomValues(new Uint32Array(2)).join('-');
  const resources = new Map<string, SerializedPage['resources'][number]>();
  const createElement = (tag: string, attributes: Record<string, string>, text = ''): Element => {
    const made = inert.createElement(tag);
    for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
    made.textContent = text;
    return made;
  };

  function placeholderFor(url: string, kind: 'image' | 'style'): string {
    if (!/^https?:/.test(url)) return url;
    if (!resources.has(kind + url))
      resources.set(kind + url, { mark: `vimana-${nonce}-${resources.size}-`, url, kind });
    return resources.get(kind + url)!.mark;
  }

  function copyAdoptedSheets(root: Document | ShadowRoot): Element[] {
    const sheets = ((root as { wrappedJSObject?: Document }).wrappedJSObject ?? root).adoptedStyleSheets;
    return Array.from({ length: sheets.length }, (_, at) =>
      createElement('style', {}, asStyleText(rulesOf(sheets[at]!))),
    );
  }

  const copyChildren = (parent: Node): Node[] => [...parent.childNodes].flatMap((child) => copyOf(child) ?? []);

  function copyOf(node: Node): Node | undefined {
    if (!(node instanceof Element)) return node instanceof Text ? inert.createTextNode(node.data) : undefined;
    if (node.matches(DROPPED_ELEMENTS) || findVimanaLayer(node)) return undefined;
    const copy = inert.importNode(node, false);
    for (const name of ['integrity', 'crossorigin', 'srcset', 'nonce']) copy.removeAttribute(name);
    // Some frameworks copy what the user types into the `value` attribute.
    if (node.matches('input:is([type=password i], [type=hidden i])')) copy.removeAttribute('value');
    if (node instanceof HTMLImageElement)
      copy.setAttribute('src', placeholderFor(node.currentSrc || node.src, 'image'));
    if (node instanceof HTMLLinkElement && node.sheet) copy.setAttribute('href', placeholderFor(node.href, 'style'));
    if (node instanceof HTMLStyleElement) {
      // Rules that a script has inserted are not in the element's text.
      copy.textContent = asStyleText(node.textContent.trim() || rulesOf(node.sheet));
      return copy;
    }
    const shadow = shadowRootOf(node);
    if (shadow) {
      const template = createElement('template', { shadowrootmode: 'open' }) as HTMLTemplateElement;
      template.content.append(...copyChildren(shadow), ...copyAdoptedSheets(shadow));
      copy.append(template);
    }
    copy.append(...copyChildren(node));
    return copy;
  }

  const root = copyOf(document.documentElement) as Element;
  const head = root.querySelector('head') ?? root;
  head.prepend(
    createElement('meta', { charset: 'utf-8' }),
    createElement('meta', { 'http-equiv': 'Content-Security-Policy', content: CONTENT_SECURITY_POLICY }),
    createElement('base', { href: document.baseURI }),
  );
  (root.querySelector('body') ?? root).append(...copyAdoptedSheets(document));
  const doctype = document.compatMode === 'CSS1Compat' ? '<!doctype html>\n' : '';
  return { html: doctype + root.outerHTML, resources: [...resources.values()] };
}
