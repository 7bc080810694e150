import { shadowRootOf } from '@/lib/core/frame/dom.frame';
import { absoluteCss } from './css-urls';
import { ownLayer } from './stage.frame';

/** A page as one text. In it, each resource's `mark` stands where its address belongs. */
export interface Snapshot {
  html: string;
  resources: { mark: string; url: string; kind: 'image' | 'style' }[];
}

/** A saved page is opened from the disk, where its scripts would have more rights, and would build it a second time. */
const POLICY = "script-src 'none'; object-src 'none'";
const DROPPED =
  'script, noscript, base, meta[charset], meta[http-equiv], picture > source, link:not([rel~=stylesheet i], [rel~=canonical i])';

function rulesOf(sheet: CSSStyleSheet | null): string {
  return [...(sheet?.cssRules ?? [])].map(({ cssText }) => cssText).join('\n');
}

/** A style element has no way to escape its own end tag, but CSS has. */
const asStyleText = (css: string): string => absoluteCss(css, document.baseURI).replace(/<\//g, '<\\/');

export function serialize(): Snapshot {
  const inert = document.implementation.createHTMLDocument();
  const nonce = crypto.getRandomValues(new Uint32Array(2)).join('-');
  const resources = new Map<string, Snapshot['resources'][number]>();
  const make = (tag: string, attributes: Record<string, string>, text = ''): Element => {
    const made = inert.createElement(tag);
    for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
    made.textContent = text;
    return made;
  };

  function markFor(url: string, kind: 'image' | 'style'): string {
    if (!/^https?:/.test(url)) return url;
    if (!resources.has(kind + url))
      resources.set(kind + url, { mark: `vimana-${nonce}-${resources.size}-`, url, kind });
    return resources.get(kind + url)!.mark;
  }

  function adopted(root: Document | ShadowRoot): Element[] {
    const sheets = ((root as { wrappedJSObject?: Document }).wrappedJSObject ?? root).adoptedStyleSheets;
    return Array.from({ length: sheets.length }, (_, at) => make('style', {}, asStyleText(rulesOf(sheets[at]!))));
  }

  const copies = (parent: Node): Node[] => [...parent.childNodes].flatMap((child) => copyOf(child) ?? []);

  function copyOf(node: Node): Node | undefined {
    if (!(node instanceof Element)) return node instanceof Text ? inert.createTextNode(node.data) : undefined;
    if (node.matches(DROPPED) || ownLayer(node)) return undefined;
    const copy = inert.importNode(node, false);
    for (const name of ['integrity', 'crossorigin', 'srcset', 'nonce']) copy.removeAttribute(name);
    // Frameworks write what is typed into the markup.
    if (node.matches('input:is([type=password i], [type=hidden i])')) copy.removeAttribute('value');
    if (node instanceof HTMLImageElement) copy.setAttribute('src', markFor(node.currentSrc || node.src, 'image'));
    if (node instanceof HTMLLinkElement && node.sheet) copy.setAttribute('href', markFor(node.href, 'style'));
    if (node instanceof HTMLStyleElement) {
      // Rules that a script has inserted are in no text.
      copy.textContent = asStyleText(node.textContent.trim() || rulesOf(node.sheet));
      return copy;
    }
    const shadow = shadowRootOf(node);
    if (shadow) {
      const template = make('template', { shadowrootmode: 'open' }) as HTMLTemplateElement;
      template.content.append(...copies(shadow), ...adopted(shadow));
      copy.append(template);
    }
    copy.append(...copies(node));
    return copy;
  }

  const root = copyOf(document.documentElement) as Element;
  const head = root.querySelector('head') ?? root;
  head.prepend(
    make('meta', { charset: 'utf-8' }),
    make('meta', { 'http-equiv': 'Content-Security-Policy', content: POLICY }),
    make('base', { href: document.baseURI }),
  );
  (root.querySelector('body') ?? root).append(...adopted(document));
  const doctype = document.compatMode === 'CSS1Compat' ? '<!doctype html>\n' : '';
  return { html: doctype + root.outerHTML, resources: [...resources.values()] };
}
