import { letterAt, type TextSpan } from '@/lib/core/text/boundaries';
import { binarySearch } from '@/lib/page/find/displayed-text';
import { firstRectOf } from '@/lib/page/find/geometry.frame';
import type { PageText } from '@/lib/page/find/page-text.frame';
import { snapToLetter, TEXT_MOTIONS } from './motions';

/** No line on screen is assumed to be longer. This bounds the search for a line's ends. */
const MAX_LINE_LENGTH = 5000;

export function letterRangeAt(page: PageText, at: number): StaticRange | undefined {
  return page.rangesOf(letterAt(page.text, at))[0];
}

/** The box of a letter. A space at which a line wraps has no box, and gets the box of the letter before it. */
export function letterBoxAt(page: PageText, at: number): DOMRect {
  for (let back = at; back >= Math.max(0, at - 3); back--) {
    const range = letterRangeAt(page, back);
    const rect = range && firstRectOf(range);
    if (rect?.width) return rect;
  }
  return new DOMRect();
}

/** The line that holds an offset, as it is wrapped on screen. */
export function lineAt(page: PageText, at: number): TextSpan {
  const { text } = page;
  const from = Math.max(0, at - MAX_LINE_LENGTH);
  const before = text.slice(from, at);
  const first = from + Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\u2029')) + 1;
  const last = at + text.slice(at, at + MAX_LINE_LENGTH).search(/[\n\u2029]|$/);
  const own = letterBoxAt(page, at);
  // Superscripts and larger type overlap their line by more than neighbouring lines do.
  const isOnSameLine = (other: number): boolean => {
    const { top, bottom, height } = letterBoxAt(page, other);
    return Math.min(bottom, own.bottom) - Math.max(top, own.top) >= Math.min(height, own.height) / 2;
  };
  return [binarySearch(first, at, isOnSameLine), binarySearch(at + 1, last, (other) => !isOnSameLine(other))];
}

/** The letter nearest to `x` on the line below or above. */
export function offsetInAdjacentLine(page: PageText, at: number, direction: 1 | -1, x: number): number {
  const { text } = page;
  const [start, end] = lineAt(page, at);
  const next = direction > 0 ? TEXT_MOTIONS.right(text, end - 1) : TEXT_MOTIONS.left(text, start);
  if (next < 0 || next >= text.length) return at;
  const [first, last] = lineAt(page, next);
  const leftToRight = letterBoxAt(page, first).x <= letterBoxAt(page, last - 1).x;
  const reached = (other: number): boolean =>
    leftToRight ? letterBoxAt(page, other).right > x : letterBoxAt(page, other).left < x;
  return snapToLetter(text, binarySearch(first, last - 1, reached));
}
