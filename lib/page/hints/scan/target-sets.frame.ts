import type { Frame } from '@/lib/core/frame/frame.frame';
import type { hintlisteners, hinttags } from '../hints.commands';
import { controlHook, probe } from '../page-hook/listener-probe';
import { type Classifier, classifyClickable, isPaneTarget, isRootOrBody } from './classify.frame';
import { compileSelector } from './match-selector.frame';
import { AUTO_SELECTOR, parseSelectorList } from './selectors';
import type { TargetKind, TargetQuery, TargetSet } from './target';
import { renderedNodes } from './text.frame';
import { anchorName, imageUrl, linkUrl } from './urls.frame';
import { styleOf, type WalkedElement } from '@/lib/core/frame/walk.frame';

const BLOCK_SELECTOR =
  'aside, dialog, embed, figure, footer, form, header, iframe, img, nav, object, table, video, canvas';

const isInline = (style: CSSStyleDeclaration) => style.display === 'inline' || style.display === 'contents';

/**
 * Whether the element is a block with lines of text. A block that only wraps a link is not, so the link gets the label.
 */
function isParagraph(walked: WalkedElement): boolean {
  if (isInline(styleOf(walked))) return false;
  return renderedNodes(walked.element).some((node) => {
    if (node instanceof Text) return node.data.trim();
    return (
      node instanceof Element && node.localName !== 'a' && isInline(getComputedStyle(node)) && node.textContent.trim()
    );
  });
}

const kindIf = (condition: unknown, kind: TargetKind): TargetKind | undefined => (condition ? kind : undefined);

/**
 * The classifier of each set. `useListeners` says whether it may ask the page's world for an element's event listeners.
 */
const CLASSIFIERS: Record<TargetSet, (walked: WalkedElement, useListeners: boolean) => TargetKind | undefined> = {
  clickable: classifyClickable,
  links: ({ element }) => kindIf(element.matches('a, area') && linkUrl(element), 'link'),
  images: (walked) => kindIf(imageUrl(walked.element, styleOf(walked)), 'image'),
  media: ({ element }) => kindIf(element instanceof HTMLMediaElement, 'media'),
  panes: (walked) => kindIf(walked.parent ? isPaneTarget(walked) : true, 'pane'),
  anchors: ({ element }) => kindIf(anchorName(element) && !isRootOrBody(element), 'element'),
  texts(walked) {
    const { element } = walked;
    if (element.matches('input:is([type=password], [type=checkbox], [type=radio]), select')) return undefined;
    if (element.matches('input, textarea')) return kindIf((element as HTMLInputElement).value, 'text');
    return kindIf(
      element.matches('a[href], :not(pre) > code:not(a *)') ? element.textContent.trim() : isParagraph(walked),
      'text',
    );
  },
  hoverable: (walked, useListeners) =>
    classifyClickable(walked, useListeners) ??
    kindIf(
      !isRootOrBody(walked.element) &&
        (walked.element.matches('[title], [onmouseover], [onmouseenter]') ||
          (useListeners && probe(walked.element, 'hover'))),
      'script',
    ),
  focusable(walked) {
    const kind = classifyClickable(walked, false);
    if (walked.element.matches('[tabindex]')) return kind ?? 'element';
    if (!walked.parent) return kindIf(window !== top, 'pane');
    return kind === 'script' || kind === 'pointer' || kind === 'widget' ? undefined : kind;
  },
  anything: (walked, useListeners) =>
    CLASSIFIERS.media(walked, false) ??
    classifyClickable(walked, useListeners) ??
    // The label of a link or a button also stands for its picture and its text.
    (isRootOrBody(walked.element) || walked.element.closest('a[href], button, [contenteditable]')
      ? undefined
      : (CLASSIFIERS.images(walked, false) ?? CLASSIFIERS.texts(walked, false))),
  blocks(walked) {
    if (isRootOrBody(walked.element)) return undefined;
    return kindIf(
      walked.element.matches(BLOCK_SELECTOR) ||
        /fixed|sticky|absolute/.test(styleOf(walked).position) ||
        isParagraph(walked),
      'element',
    );
  },
};

/** Returns the classifier for a query, with this site's options applied. */
export function classifierFor(frame: Frame, query: TargetQuery): Classifier {
  const { among, tags, selector: explicitSelector, finder } = query;
  if (finder) return () => undefined;
  const useListeners = frame.option<typeof hintlisteners>('hintlisteners');
  if (useListeners) controlHook('listen');
  const revealsOnHover = ({ element }: WalkedElement): unknown =>
    among === 'hoverable' && !isRootOrBody(element) && frame.chunks.callIfLoaded('hover', 'revealsOnHover', element);
  const builtin: Classifier = (walked) =>
    CLASSIFIERS[among](walked, useListeners) ?? kindIf(revealsOnHover(walked), 'script');
  const selectors = explicitSelector
    ? [explicitSelector]
    : tags
      ? parseSelectorList(frame.option<typeof hinttags>(tags as 'hinttags'))
      : [AUTO_SELECTOR];
  const auto = selectors.includes(AUTO_SELECTOR);
  const tests = selectors
    .filter((selector) => selector !== AUTO_SELECTOR)
    .map((selector) => compileSelector(selector, explicitSelector ? '-selector' : tags!));
  if (auto && !tests.length) return builtin;
  return (walked) => {
    if (!tests.some((test) => test(walked.element))) return auto ? builtin(walked) : undefined;
    const kind = builtin(walked);
    // The kinds `script` and `pointer` are guesses, which `mergeTargets` may drop. An element that the user's selector
    // matches must be kept, so it never gets those kinds.
    if (kind && kind !== 'script' && kind !== 'pointer') return kind;
    const needsKind = among === 'images' || among === 'media' || among === 'anchors';
    return kindIf(among === 'links' ? linkUrl(walked.element) : !needsKind, 'element');
  };
}
