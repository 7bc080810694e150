import { letterAt, skipSpace, type TextSpan } from '@/lib/core/text/boundaries';
import { BLOCK_SEPARATOR } from '@/lib/page/find/displayed-text';
import { rangeStart } from '@/lib/page/find/geometry.frame';
import type { NodePosition, PageText } from '@/lib/page/find/page-text.frame';
import type { CaretMotion } from './caret.commands';
import { letterBoxAt, letterRangeAt, lineAt, offsetInAdjacentLine } from './lines.frame';
import { repeatMotion, snapToLetter, TEXT_MOTIONS, textObjectAt, type TextObjectUnit } from './motions';

export type CaretModeName = 'caret' | 'visual' | 'visualline';

/** The caret and the other end of the selection. As in Vim, each is on a letter, and both letters are selected. */
export class CaretCursor {
  /** The x coordinate that `j` and `k` aim for, so that a short line does not move the caret left permanently. */
  private column: number | undefined;

  constructor(
    public page: PageText,
    public kind: CaretModeName,
    public anchor: number,
    public at: number,
  ) {}

  get span(): TextSpan {
    const { page, kind, at } = this;
    const anchor = kind === 'caret' ? at : this.anchor;
    const [first, last] = [Math.min(anchor, at), Math.max(anchor, at)];
    return kind === 'visualline'
      ? [lineAt(page, first)[0], lineAt(page, last)[1]]
      : [first, letterAt(page.text, last)[1]];
  }

  get text(): string {
    const text = this.page.text.slice(...this.span);
    return (this.kind === 'visualline' ? text.trimEnd() : text)
      .replaceAll(BLOCK_SEPARATOR, '\n')
      .replaceAll('\u00ad', '');
  }

  pointAt(offset: number): NodePosition | undefined {
    const range = letterRangeAt(this.page, offset);
    return range && rangeStart(range);
  }

  /** Moves the caret and the anchor to the same places in the new text of a page that has changed. */
  moveToNewText(page: PageText): void {
    if (page === this.page) return;
    const toNewOffset = (offset: number): number => {
      const point = this.pointAt(offset);
      return snapToLetter(page.text, point?.node.isConnected ? page.offsetOf(point) : offset);
    };
    [this.anchor, this.at] = [toNewOffset(this.anchor), toNewOffset(this.at)];
    this.page = page;
  }

  setMode(kind: CaretModeName): void {
    if (this.kind === 'caret') this.anchor = this.at;
    this.kind = kind;
  }

  moveTo(offset: number): void {
    this.at = snapToLetter(this.page.text, offset);
    this.column = undefined;
  }

  swapEnds(): void {
    const { anchor, at } = this;
    if (this.kind === 'caret') return;
    this.anchor = at;
    this.moveTo(anchor);
  }

  move(motion: CaretMotion, count: number | undefined): void {
    const { page } = this;
    switch (motion) {
      case 'down':
      case 'up':
        return this.moveByLines(motion === 'down' ? 1 : -1, count ?? 1);
      case 'line-start':
        return this.moveTo(lineAt(page, this.at)[0]);
      case 'line-text':
        return this.moveTo(skipSpace(page.text, lineAt(page, this.at)[0], 1));
      case 'line-end': {
        this.moveByLines(1, (count ?? 1) - 1);
        const [start, end] = lineAt(page, this.at);
        this.moveTo(Math.max(start, skipSpace(page.text, end - 1, -1)));
        this.column = Infinity;
        return;
      }
      case 'top':
      case 'bottom':
        // A page has no line numbers, so a count is a percentage, as it is for scrolling.
        return this.moveTo(Math.floor((page.text.length * (count ?? (motion === 'top' ? 0 : 100))) / 100));
      default:
        return this.moveTo(repeatMotion(page.text, this.at, count ?? 1, TEXT_MOTIONS[motion]));
    }
  }

  /** Selects a text object, or adds the next one to a selection that has more than one letter. */
  selectTextObject(unit: TextObjectUnit, around: boolean, count: number): void {
    const { text } = this.page;
    const grows = this.kind === 'visual' && this.at > this.anchor;
    const from = grows ? Math.min(letterAt(text, this.at)[1], text.length - 1) : this.at;
    const [start, end] = textObjectAt(text, from, unit, around, count);
    if (!grows) this.anchor = snapToLetter(text, start);
    this.kind = 'visual';
    this.moveTo(end - 1);
  }

  private moveByLines(direction: 1 | -1, count: number): void {
    const { page } = this;
    const { x, width } = letterBoxAt(page, this.at);
    const column = (this.column ??= x + width / 2);
    this.at = repeatMotion(page.text, this.at, count, (_, at) => offsetInAdjacentLine(page, at, direction, column));
  }
}
