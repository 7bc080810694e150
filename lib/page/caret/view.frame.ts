import type { Frame } from '@/lib/core/frame/frame.frame';
import { element, Surface } from '@/lib/core/frame/surface.frame';
import { containingElement, focusLinkAround, scrollRangeIntoView } from '@/lib/page/find/geometry.frame';
import type { CaretCursor } from './cursor.frame';
import { letterBoxAt, letterRangeAt } from './lines.frame';

const CSS = `.caret { position: absolute; min-width: 3px; border-radius: 1px;
  background: color-mix(in srgb, var(--match-current) 40%, transparent); outline: 1.5px solid var(--match-current); }`;

/** Shows a cursor: as the page's own selection, and with a block on the caret's letter. */
export class CursorView {
  private readonly block = element('div', 'caret');
  private readonly surface: Surface;

  constructor(private readonly frame: Frame) {
    this.surface = new Surface(frame, CSS);
    this.surface.layer.append(this.block);
  }

  show(cursor: CaretCursor): void {
    const { page, kind, at, span } = cursor;
    const [letter, first] = [letterRangeAt(page, at), letterRangeAt(page, span[0])];
    const last = page.rangesOf([Math.max(span[0], span[1] - 3), span[1]]).at(-1) ?? letter;
    if (!letter || !first || !last) return;
    focusLinkAround(letter.startContainer);
    this.frame.focus.used = containingElement(letter.startContainer);
    const start = [first.startContainer, first.startOffset] as const;
    const end = kind === 'caret' ? start : ([last.endContainer, last.endOffset] as const);
    getSelection()?.setBaseAndExtent(...start, ...end);
    scrollRangeIntoView(letter, 'nearest');
    this.positionBlock(cursor);
    this.surface.show();
  }

  /** Moves the block to the current position of the caret's letter. */
  positionBlock({ page, at }: CaretCursor): void {
    const { x, y, width, height } = letterBoxAt(page, at);
    Object.assign(this.block.style, { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` });
  }

  remove(): void {
    this.surface.remove();
  }
}
