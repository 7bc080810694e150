import { letterAt, type TextSpan } from '@/lib/core/text/boundaries';
import type { PageText } from '@/lib/page/find/page-text.frame';
import { rectOf } from '@/lib/page/find/places.frame';
import { firstWhere } from '@/lib/page/find/spelling';
import { land, STEPS } from './motions';

/** No line on screen is longer, which bounds the search for its ends. */
const LONGEST_LINE = 5000;

export function rangeAt(page: PageText, at: number): StaticRange | undefined {
  return page.rangesOf(letterAt(page.text, at))[0];
}

/** The box of a letter. A space at which a line wraps has none, and takes that of the letter before it. */
export function boxAt(page: PageText, at: number): DOMRect {
  for (let back = at; back >= Math.max(0, at - 3); back--) {
    const range = rangeAt(page, back);
    const rect = range && rectOf(range);
    if (rect?.width) return rect;
  }
  return new DOMRect();
}

/** The line that holds an offset, as it is wrapped on screen. */
export function lineAt(page: PageText, at: number): TextSpan {
  const { text } = page;
  const from = Math.max(0, at - LONGEST_LINE);
  const before = text.slice(from, at);
  const first = from + Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\u2029')) + 1;
  const last = at + text.slice(at, at + LONGEST_LINE).search(/[\n\u2029]|$/);
  const own = boxAt(page, at);
  // Superscripts and larger type overlap their line by more than neighbouring lines do.
  const beside = (other: number): boolean => {
    const { top, bottom, height } = boxAt(page, other);
    return Math.min(bottom, own.bottom) - Math.max(top, own.top) >= Math.min(height, own.height) / 2;
  };
  return [firstWhere(first, at, beside), firstWhere(at + 1, last, (other) => !beside(other))];
}

/** The letter nearest to `x` on the line below or above. */
export function lineStep(page: PageText, at: number, direction: 1 | -1, x: number): number {
  const { text } = page;
  const [start, end] = lineAt(page, at);
  const next = direction > 0 ? STEPS.right(text, end - 1) : STEPS.left(text, start);
  if (next < 0 || next >= text.length) return at;
  const [first, last] = lineAt(page, next);
  const leftToRight = boxAt(page, first).x <= boxAt(page, last - 1).x;
  const reached = (other: number): boolean =>
    leftToRight ? boxAt(page, other).right > x : boxAt(page, other).left < x;
  return land(text, firstWhere(first, last - 1, reached));
}
