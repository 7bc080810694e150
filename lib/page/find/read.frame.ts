import { shadowRootOf } from '@/lib/core/frame/dom.frame';
import { real } from '@/lib/core/frame/real.frame';
import { inSlices, takeFor } from '@/lib/core/frame/slices.frame';
import { PageText, type Point, RUN_LENGTH } from './page-text.frame';
import { BLOCK } from './spelling';

/** Elements whose children are not drawn as text of the page. */
const OPAQUE = new Set('script style select textarea canvas video audio object noscript title desc defs'.split(' '));
const SHADOW_HOST = /-|^(div|p|h\d|section|article|aside|main|nav|header|footer|blockquote|body)$/;
const NODES_PER_STEP = 40;

/** An element that is being read, with what its text inherits. */
interface Level {
  next: Node | null;
  /** The nodes of a slot that are still to come, last first. */
  assigned?: Node[];
  visible: boolean;
  keep: boolean;
  link: boolean;
  separator: string;
}

/** The ways to hide a box that leave it displayed: folded away, clipped to a dot, or pushed off the page. */
function isTuckedAway(element: Element, style: CSSStyleDeclaration): boolean {
  if (style.overflowY !== 'visible' && (element.clientHeight <= 1 || element.clientWidth <= 1))
    return element instanceof HTMLElement && element !== document.body;
  if (style.position !== 'absolute') return false;
  return parseFloat(style.left) <= -999 || parseFloat(style.top) <= -999 || style.clip === 'rect(0px, 0px, 0px, 0px)';
}

/** Many pages keep what is below the fold transparent until it is scrolled to. */
function willFadeIn(element: Element, style: CSSStyleDeclaration): boolean {
  return (
    (style.transitionDuration !== '0s' || style.transform !== 'none') &&
    element.getBoundingClientRect().top > innerHeight
  );
}

function separatorFor(name: string, display: string): string {
  if (name === 'br') return '\n';
  if (display === 'table-cell') return '\t';
  return /^(inline|contents|ruby|math)/.test(display) ? '' : BLOCK;
}

/** How to read an element's children, or undefined if none of them can be seen. */
function levelFor(element: Element, parent: Level, into: PageText): Level | undefined {
  const name = real(element, 'localName');
  if (OPAQUE.has(name)) return undefined;
  const style = getComputedStyle(element);
  const { display } = style;
  // Styles are dear to read, so one call answers for most elements.
  let visible = element.checkVisibility({ opacityProperty: true, visibilityProperty: true });
  if (!visible) {
    if (display !== 'contents' && !element.checkVisibility()) return undefined;
    if (style.opacity === '0' && !willFadeIn(element, style)) return undefined;
    visible = style.visibility === 'visible';
  }
  const separator = separatorFor(name, display);
  if (separator === BLOCK && isTuckedAway(element, style)) return undefined;
  if (name === 'iframe' || name === 'frame') {
    if (visible && element.clientWidth > 1 && element.clientHeight > 1) into.addFrame(element as HTMLIFrameElement);
    return undefined;
  }

  const first = real(element, 'firstChild');
  // Asking for a closed root is dear too, and highlighted code has thousands of spans.
  const root = SHADOW_HOST.test(name) || !first ? shadowRootOf(element) : real(element, 'shadowRoot');
  if (root) into.roots.push(root);
  const level: Level = {
    next: root ? root.firstChild : first,
    visible,
    keep: separator || name === 'code' ? /^(preserve|break-spaces)$/.test(style.whiteSpaceCollapse) : parent.keep,
    link: parent.link || (name === 'a' && element.hasAttribute('href')),
    separator,
  };
  // `checkVisibility` covers the elements in these, but not their bare text.
  if ((name === 'details' && !element.hasAttribute('open')) || (separator && style.contentVisibility === 'hidden'))
    level.visible = false;
  const assigned = name === 'slot' && (element as HTMLSlotElement).assignedNodes().reverse();
  return assigned && assigned.length > 0 ? { ...level, next: assigned.pop()!, assigned } : level;
}

/** Reads the document in the order in which it is drawn, leaving out what comes before the node `from`. */
function* read(into: PageText, from?: Node): Generator<void, void> {
  const shortcuts = new Map<Node, Node>();
  for (let node = from, parent; node && (parent = real(node, 'parentNode')); node = parent) shortcuts.set(parent, node);
  const root = document.body ?? document.documentElement;
  const stack: Level[] = [{ next: root, assigned: [], visible: true, keep: false, link: false, separator: '' }];

  for (let count = 1, level; (level = stack.at(-1)); count++) {
    if (count % NODES_PER_STEP === 0) yield;
    const node = level.next;
    if (!node) {
      if (level.separator) into.separate(level.separator);
      stack.pop();
      continue;
    }
    level.next = level.assigned ? (level.assigned.pop() ?? null) : real(node, 'nextSibling');
    const type = real(node, 'nodeType');
    if (type === Node.ELEMENT_NODE) {
      const inner = levelFor(node as Element, level, into);
      if (!inner) continue;
      if (inner.separator) into.separate(inner.separator);
      if (shortcuts.has(node) && inner.next?.parentNode === node) inner.next = shortcuts.get(node)!;
      stack.push(inner);
    } else if (type === Node.TEXT_NODE && level.visible) {
      const { data } = node as Text;
      for (let start = 0, end; start < data.length; start = end) {
        end = start + RUN_LENGTH + (data.codePointAt(start + RUN_LENGTH - 1)! > 0xffff ? 1 : 0);
        into.add(node as Text, start, data.slice(start, end), level);
        if (end < data.length) yield;
      }
    }
  }
}

/** As much of the text from a place on as can be read in some milliseconds. */
export function glimpse(from: Point | undefined, milliseconds: number): PageText {
  const text = new PageText(true);
  takeFor(milliseconds, read(text, from?.node));
  return text;
}

/** Keeps the page's text until the page changes. */
export class Reading {
  /** The text is there, and `get` will not have to wait. */
  done = false;
  private reading: Promise<PageText> | undefined;
  private width = 0;
  private body: Element | undefined;
  private readonly observer = new MutationObserver(() => this.forget());

  /** A `plain` text has no accents. */
  constructor(private readonly plain: boolean) {}

  get(): Promise<PageText> {
    if (this.width !== innerWidth || this.body !== document.body) this.forget();
    [this.width, this.body] = [innerWidth, document.body];
    return (this.reading ??= this.start());
  }

  forget(): void {
    this.observer.disconnect();
    this.reading = undefined;
    this.done = false;
  }

  private watch(node: Node): void {
    this.observer.observe(node, { subtree: true, childList: true, characterData: true, attributes: true });
  }

  private start(): Promise<PageText> {
    const text = new PageText(this.plain);
    // Our own surfaces are outside the body.
    this.watch(document.body ?? document);
    const reading = inSlices(read(text)).then(() => {
      if (reading !== this.reading) return text;
      for (const root of text.roots) this.watch(root);
      this.done = true;
      return text;
    });
    return reading;
  }
}
