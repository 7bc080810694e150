import { elementAt, selfAndAncestors } from '@/lib/core/frame/dom.frame';
import { type Box, intersection, overlaps, pointIn } from '@/lib/core/frame/geometry';
import { ElementWalk, styleOf, type WalkedElement } from '@/lib/core/frame/walk.frame';
import { binarySearch, BLOCK_SEPARATOR } from '@/lib/page/find/displayed-text';
import { rectsOf } from '@/lib/page/find/geometry.frame';
import { MAX_RUN_LENGTH, PageText } from '@/lib/page/find/page-text.frame';
import { type HitArea, OverflowClips } from '../scan/hit-area.frame';
import { renderedNodes } from '../scan/text.frame';

const WITHOUT_TEXT = /^(script|style|select|textarea|canvas|video|audio|object|iframe|noscript|title|desc|defs)$/;
/** Of a longer text node, or a longer list of nodes, only the part on screen is read. A log file is one node. */
const MAX_WHOLE_TEXT = 2000;
const MAX_WHOLE_NODES = 400;
/** So many more letters are read at each end, so that no word on screen is cut. */
const EXTRA_LETTERS = 200;
/** Thinner text is hidden on purpose. */
const MIN_VISIBLE_PX = 3;

function textBox(node: Text, startOffset: number, endOffset: number): Box | undefined {
  return rectsOf({ startContainer: node, endContainer: node, startOffset, endOffset })[0];
}

/** Without this, the labels would get labels. Vimana draws in `<div>`s beside the body. */
function isInSurface({ name, parent }: WalkedElement): boolean {
  return !!parent && (parent.parent ? isInSurface(parent) : name === 'div');
}

/** The text on screen. Unlike a search, this takes no longer on a long page. */
export class ScreenText {
  readonly page: PageText;
  private readonly walkedByElement = new Map<Node, WalkedElement>();
  private readonly parentByText = new Map<Node, WalkedElement>();
  /** The bars, menus and dialogs that may cover text. */
  private readonly floating: WalkedElement[] = [];
  private readonly clips: OverflowClips;

  constructor(
    private readonly screen: Box,
    isForSearch: boolean,
  ) {
    this.page = new PageText(isForSearch);
    this.clips = new OverflowClips(screen);
    new ElementWalk((walked) => this.note(walked), screen, []).advance();
    const modal = this.floating.findLast(({ element }) => element.matches('dialog:modal'));
    this.read(modal ?? this.walkedByElement.get(document.documentElement)!, false);
  }

  /** The element that holds the start of a range, and where the range can be seen. Undefined if it cannot. */
  locate(ranges: StaticRange[]): (HitArea & { walked: WalkedElement }) | undefined {
    for (const range of ranges) {
      const walked = this.parentByText.get(range.startContainer)!;
      const clip = this.clips.clipForChildren(walked);
      for (const rect of rectsOf(range)) {
        const box = intersection(rect, clip);
        const isVisible = box.right - box.left >= MIN_VISIBLE_PX && box.bottom - box.top >= rect.height / 2;
        if (isVisible && !this.isCovered(walked.element, box)) return { walked, box, point: pointIn(box) };
      }
    }
    return undefined;
  }

  private isCovered(element: Element, box: Box): boolean {
    const covers = this.floating.filter((other) => overlaps(other.rect, box) && !other.element.contains(element));
    if (covers.length === 0) return false;
    const { x, y } = pointIn(box);
    const hit = selfAndAncestors(elementAt(x, y));
    const own = selfAndAncestors(element);
    return covers.some((other) => hit.includes(other.element) && !own.includes(other.element));
  }

  private note(walked: WalkedElement): void {
    if (this.walkedByElement.has(walked.element) || isInSurface(walked)) return;
    this.walkedByElement.set(walked.element, walked);
    if (walked.parent) this.note(walked.parent);
    // A code view lays a transparent text area over its text.
    if (walked.name !== 'textarea' && /absolute|fixed|sticky/.test(styleOf(walked).position))
      this.floating.push(walked);
  }

  private nodesNearScreen(element: Element): Node[] {
    const nodes = renderedNodes(element);
    if (nodes.length <= MAX_WHOLE_NODES) return nodes;
    const isOnScreen = (node: Node): boolean => this.walkedByElement.has(node);
    const first = nodes.findIndex(isOnScreen);
    return first < 0 ? nodes : nodes.slice(Math.max(0, first - 1), nodes.findLastIndex(isOnScreen) + 2);
  }

  private spanNearScreen(node: Text): [start: number, end: number] {
    if (node.length <= MAX_WHOLE_TEXT) return [0, node.length];
    const boxAt = (at: number): Box | undefined => textBox(node, at, at + EXTRA_LETTERS);
    const start = binarySearch(0, node.length, (at) => (boxAt(at)?.bottom ?? Infinity) > this.screen.top);
    const end = binarySearch(start, node.length, (at) => (boxAt(at)?.top ?? Infinity) >= this.screen.bottom);
    return [Math.max(0, start - EXTRA_LETTERS), Math.min(node.length, end + EXTRA_LETTERS)];
  }

  private readText(node: Text, parent: WalkedElement, link: boolean): void {
    const preserveSpace = /^(preserve|break-spaces)$/.test(styleOf(parent).whiteSpaceCollapse);
    const [start, end] = this.spanNearScreen(node);
    this.parentByText.set(node, parent);
    for (let from = start, to; from < end; from = to) {
      to = from + MAX_RUN_LENGTH + (node.data.codePointAt(from + MAX_RUN_LENGTH - 1)! > 0xffff ? 1 : 0);
      this.page.add(node, from, node.data.slice(from, Math.min(to, end)), { preserveSpace, link });
    }
  }

  private read(walked: WalkedElement, isInLink: boolean): void {
    const { element, name } = walked;
    const { display, visibility, opacity, contentVisibility } = styleOf(walked);
    const isInline = /^(inline|contents|ruby|math)/.test(display);
    const separator = name === 'br' ? '\n' : isInline ? '' : BLOCK_SEPARATOR;
    if (separator) this.page.addSeparator(separator);
    const isRendered = display === 'contents' || element.checkVisibility();
    if (WITHOUT_TEXT.test(name) || opacity === '0' || contentVisibility === 'hidden' || !isRendered) return;
    const showsText = visibility === 'visible' && !(name === 'details' && !element.hasAttribute('open'));
    const link = isInLink || (name === 'a' && element.hasAttribute('href'));
    for (const node of this.nodesNearScreen(element)) {
      const child = this.walkedByElement.get(node);
      if (child) this.read(child, link);
      else if (node instanceof Text && showsText) this.readText(node, walked, link);
      else if (node instanceof Element && node.checkVisibility()) this.page.addSeparator(BLOCK_SEPARATOR);
    }
    if (separator) this.page.addSeparator(separator);
  }
}
