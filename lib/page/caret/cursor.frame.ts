import { letterAt, skipSpace, type TextSpan } from '@/lib/core/text/boundaries';
import type { PageText, Point } from '@/lib/page/find/page-text.frame';
import { startOf } from '@/lib/page/find/places.frame';
import { BLOCK } from '@/lib/page/find/spelling';
import type { Motion } from './caret.commands';
import { boxAt, lineAt, lineStep, rangeAt } from './lines.frame';
import { land, objectAt, repeat, STEPS, type Unit } from './motions';

export type Kind = 'caret' | 'visual' | 'visualline';

/** The caret and the other end of the selection. As in Vim, each is on a letter, and both letters are selected. */
export class Cursor {
  /** Where `j` and `k` aim, so that a short line does not pull the caret to the left for good. */
  private column: number | undefined;

  constructor(
    public page: PageText,
    public kind: Kind,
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
    return (this.kind === 'visualline' ? text.trimEnd() : text).replaceAll(BLOCK, '\n').replaceAll('\u00ad', '');
  }

  pointAt(offset: number): Point | undefined {
    const range = rangeAt(this.page, offset);
    return range && startOf(range);
  }

  /** Carries both ends over to the text of a page that has changed. */
  follow(page: PageText): void {
    if (page === this.page) return;
    const carry = (offset: number): number => {
      const point = this.pointAt(offset);
      return land(page.text, point?.node.isConnected ? page.offsetOf(point) : offset);
    };
    [this.anchor, this.at] = [carry(this.anchor), carry(this.at)];
    this.page = page;
  }

  become(kind: Kind): void {
    if (this.kind === 'caret') this.anchor = this.at;
    this.kind = kind;
  }

  moveTo(offset: number): void {
    this.at = land(this.page.text, offset);
    this.column = undefined;
  }

  swap(): void {
    const { anchor, at } = this;
    if (this.kind === 'caret') return;
    this.anchor = at;
    this.moveTo(anchor);
  }

  move(motion: Motion, count: number | undefined): void {
    const { page } = this;
    switch (motion) {
      case 'down':
      case 'up':
        return this.byLines(motion === 'down' ? 1 : -1, count ?? 1);
      case 'line-start':
        return this.moveTo(lineAt(page, this.at)[0]);
      case 'line-text':
        return this.moveTo(skipSpace(page.text, lineAt(page, this.at)[0], 1));
      case 'line-end': {
        this.byLines(1, (count ?? 1) - 1);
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
        return this.moveTo(repeat(page.text, this.at, count ?? 1, STEPS[motion]));
    }
  }

  /** Selects a text object, or adds the next one to a selection that has more than one letter. */
  take(unit: Unit, around: boolean, count: number): void {
    const { text } = this.page;
    const grows = this.kind === 'visual' && this.at > this.anchor;
    const from = grows ? Math.min(letterAt(text, this.at)[1], text.length - 1) : this.at;
    const [start, end] = objectAt(text, from, unit, around, count);
    if (!grows) this.anchor = land(text, start);
    this.kind = 'visual';
    this.moveTo(end - 1);
  }

  private byLines(direction: 1 | -1, count: number): void {
    const { page } = this;
    const { x, width } = boxAt(page, this.at);
    const column = (this.column ??= x + width / 2);
    this.at = repeat(page.text, this.at, count, (_, at) => lineStep(page, at, direction, column));
  }
}
