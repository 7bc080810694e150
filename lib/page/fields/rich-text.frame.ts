import { type FieldSpan, spanBetween } from './buffer';

/** A part of the text, and where it begins in the DOM. */
interface RichTextRun {
  index: number;
  length: number;
  node: Node;
  offset: number;
}

/** Stands for a picture, or for a part that cannot be edited, such as a mention. */
const OBJECT_PLACEHOLDER = '\ufffc';

/** The selection as an element sees it. Chromium's `getSelection()` of the document does not see into shadow roots. */
export function selectionIn(element: Element): Selection | null {
  const root = element.getRootNode() as { getSelection?(): Selection | null };
  return root.getSelection?.() ?? getSelection();
}

/** An editable element as plain text. Blocks and `<br>` make its lines. */
export class RichText {
  text = '';
  private readonly runs: RichTextRun[] = [];
  private isLineOpen = false;

  constructor(private readonly root: HTMLElement) {
    this.read(root, getComputedStyle(root));
  }

  selection(): FieldSpan {
    const { anchorNode, anchorOffset = 0, focusNode, focusOffset = 0 } = selectionIn(this.root) ?? {};
    return spanBetween(this.indexAt(anchorNode, anchorOffset), this.indexAt(focusNode, focusOffset));
  }

  select({ start, end }: FieldSpan): void {
    const to = this.pointAt(end, false);
    getSelection()?.setBaseAndExtent(...(start === end ? to : this.pointAt(start, true)), ...to);
  }

  private pointAt(at: number, preferLater: boolean): [Node, number] {
    const holds = ({ index, length }: RichTextRun): boolean => index <= at && at <= index + length;
    const run = (preferLater ? this.runs.findLast(holds) : this.runs.find(holds)) ?? this.runs.at(-1);
    return run ? [run.node, run.offset + Math.min(at - run.index, run.length)] : [this.root, 0];
  }

  private indexAt(node: Node | null | undefined, offset: number): number {
    if (!node || !this.root.contains(node)) return 0;
    const own = node instanceof Text && this.runs.find((run) => run.node === node);
    if (own) return own.index + Math.min(offset, own.length);
    const point = new Range();
    point.setStart(node, offset);
    point.collapse(true);
    const following = this.runs.findIndex((run) => point.comparePoint(run.node, run.offset) >= 0);
    const [previous, next] = following < 0 ? [this.runs.at(-1)] : [this.runs[following - 1], this.runs[following]];
    if (next && (node.contains(next.node) || !previous || !node.contains(previous.node))) return next.index;
    return previous ? previous.index + previous.length : 0;
  }

  private add(text: string, node: Node, offset: number): void {
    if (!this.isLineOpen && this.runs.length > 0) this.text += '\n';
    this.runs.push({ index: this.text.length, length: text.length, node, offset });
    this.text += text;
    this.isLineOpen = true;
  }

  private read(parent: Element, { whiteSpaceCollapse }: CSSStyleDeclaration): void {
    for (const [offset, node] of [...parent.childNodes].entries()) {
      if (node instanceof Text) {
        const collapses = whiteSpaceCollapse === 'collapse';
        if (!node.data || (collapses && !this.isLineOpen && !/[^ \t\n]/.test(node.data))) continue;
        this.add(node.data.replace(collapses ? /[\n\u00a0]/g : /\u00a0/g, ' '), node, 0);
      } else if (node instanceof HTMLBRElement) {
        this.add('', parent, offset);
        this.isLineOpen = false;
      } else if (node instanceof Element) {
        const style = getComputedStyle(node);
        if (style.display === 'none') continue;
        const block = !/^(inline|contents|ruby)/.test(style.display);
        if (block) this.isLineOpen = false;
        if (node.matches('img,svg,hr,video,[contenteditable=false]')) this.add(OBJECT_PLACEHOLDER, parent, offset);
        else this.read(node, style);
        if (block) this.isLineOpen = false;
      }
    }
  }
}
