import { type FieldSpan, firstNonBlank, lineEnd, lineStart, nextCharIndex, spanBetween } from './buffer';
import type { MotionTarget } from './motions';

/** The text that an operator works on. With `lines`, the region ends before its last line break. */
export interface OperatorRegion extends FieldSpan {
  lines?: boolean;
}

export function regionOf(text: string, from: number, { at, kind }: MotionTarget): OperatorRegion {
  const { start, end } = spanBetween(from, at);
  if (kind === 'lines') return { start: lineStart(text, start), end: lineEnd(text, end), lines: true };
  return { start, end: kind === 'inclusive' ? nextCharIndex(text, end) : end };
}

/** The region of an operator's motion. As in Vim, a motion that ends at a line's start excludes the break before it. */
export function regionOfMotion(text: string, from: number, target: MotionTarget): OperatorRegion {
  const region = regionOf(text, from, target);
  const { start, end } = region;
  if (target.kind || start === end || end !== lineStart(text, end)) return region;
  return regionOf(text, start, { at: end - 1, kind: start <= firstNonBlank(text, start) ? 'lines' : undefined });
}
