import type { Frame } from '@/lib/core/frame/frame.frame';
import { fail, messageOf } from '@/lib/core/i18n/errors';
import type { hintlisteners, hinttags } from '../hints.commands';
import { type Classifier, clickable, hasListener, isPage, isPane } from './classify.frame';
import { AUTO, isXPath, selectorsOf } from './selectors';
import type { Kind, Query, TargetSet } from './target';
import { renderedNodes } from './text.frame';
import { anchorName, imageUrl, linkUrl } from './urls.frame';
import { type Place, styleOf } from './walk.frame';

const NAMESPACES: Record<string, string> = { xhtml: 'http://www.w3.org/1999/xhtml', svg: 'http://www.w3.org/2000/svg' };
const BLOCKS = 'aside, dialog, embed, figure, footer, form, header, iframe, img, nav, object, table, video, canvas';

const isInline = (style: CSSStyleDeclaration) => style.display === 'inline' || style.display === 'contents';

/** A box with lines of text in it. One that only wraps a link leaves the label to the link. */
function isParagraph(place: Place): boolean {
  if (isInline(styleOf(place))) return false;
  return renderedNodes(place.element).some((node) => {
    if (node instanceof Text) return node.data.trim();
    return (
      node instanceof Element && node.localName !== 'a' && isInline(getComputedStyle(node)) && node.textContent.trim()
    );
  });
}

const when = (condition: unknown, kind: Kind): Kind | undefined => (condition ? kind : undefined);

/** Each is told whether it may ask for the page's listeners. */
const SETS: Record<TargetSet, (place: Place, listeners: boolean) => Kind | undefined> = {
  clickable,
  links: ({ element }) => when(element.matches('a, area') && linkUrl(element), 'link'),
  images: (place) => when(imageUrl(place.element, styleOf(place)), 'image'),
  media: ({ element }) => when(element instanceof HTMLMediaElement, 'media'),
  panes: (place) => when(place.parent ? isPane(place) : true, 'pane'),
  anchors: ({ element }) => when(anchorName(element) && !isPage(element), 'element'),
  texts(place) {
    const { element } = place;
    if (element.matches('input:is([type=password], [type=checkbox], [type=radio]), select')) return undefined;
    if (element.matches('input, textarea')) return when((element as HTMLInputElement).value, 'text');
    return when(
      element.matches('a[href], :not(pre) > code:not(a *)') ? element.textContent.trim() : isParagraph(place),
      'text',
    );
  },
  hoverable: (place, listeners) =>
    clickable(place, listeners) ??
    when(
      !isPage(place.element) &&
        (place.element.matches('[title], [onmouseover], [onmouseenter]') ||
          (listeners && hasListener(place.element, 'hover'))),
      'script',
    ),
  focusable(place) {
    const kind = clickable(place, false);
    if (place.element.matches('[tabindex]')) return kind ?? 'element';
    if (!place.parent) return when(window !== top, 'pane');
    return kind === 'script' || kind === 'pointer' || kind === 'widget' ? undefined : kind;
  },
  blocks(place) {
    if (isPage(place.element)) return undefined;
    return when(
      place.element.matches(BLOCKS) || /fixed|sticky|absolute/.test(styleOf(place).position) || isParagraph(place),
      'element',
    );
  },
};

function testFor(selector: string, option: string): (element: Element) => boolean {
  try {
    if (!isXPath(selector)) {
      document.documentElement.matches(selector);
      return (element) => element.matches(selector);
    }
    const namespace = (prefix: string | null) => NAMESPACES[prefix ?? ''] ?? null;
    const result = document.evaluate(selector, document, namespace, XPathResult.UNORDERED_NODE_SNAPSHOT_TYPE);
    const nodes = new Set(Array.from({ length: result.snapshotLength }, (_, index) => result.snapshotItem(index)));
    return (element) => nodes.has(element);
  } catch (error) {
    return fail('hints.badSelector', { option, selector, cause: messageOf(error) });
  }
}

/** Tells the targets of a query, as this site's options have them. */
export function classifierFor(frame: Frame, { among, tags, selector: given }: Query): Classifier {
  const listeners = frame.option<typeof hintlisteners>('hintlisteners');
  const builtin: Classifier = (place) => SETS[among](place, listeners);
  const selectors = given ? [given] : tags ? selectorsOf(frame.option<typeof hinttags>(tags as 'hinttags')) : [AUTO];
  const auto = selectors.includes(AUTO);
  const tests = selectors
    .filter((selector) => selector !== AUTO)
    .map((selector) => testFor(selector, given ? '-selector' : tags!));
  if (auto && !tests.length) return builtin;
  return (place) => {
    if (!tests.some((test) => test(place.element))) return auto ? builtin(place) : undefined;
    const kind = builtin(place);
    // What the user names is never merged away as a mere guess.
    if (kind && kind !== 'script' && kind !== 'pointer') return kind;
    const needsKind = among === 'images' || among === 'media' || among === 'anchors';
    return when(among === 'links' ? linkUrl(place.element) : !needsKind, 'element');
  };
}
