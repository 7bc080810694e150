import { after, between, firstNonBlank, lineEnd, lineStart, type Span } from './buffer';
import type { Target } from './motions';

/** What an operator works on. Whole lines end before their last line break. */
export interface Region extends Span {
  lines?: boolean;
}

export function regionOf(text: string, from: number, { at, kind }: Target): Region {
  const { start, end } = between(from, at);
  if (kind === 'lines') return { start: lineStart(text, start), end: lineEnd(text, end), lines: true };
  return { start, end: kind === 'inclusive' ? after(text, end) : end };
}

/** The same for an operator's motion. By Vim's rule, one that ends at the start of a line leaves the break before it. */
export function movedOver(text: string, from: number, target: Target): Region {
  const region = regionOf(text, from, target);
  const { start, end } = region;
  if (target.kind || start === end || end !== lineStart(text, end)) return region;
  return regionOf(text, start, { at: end - 1, kind: start <= firstNonBlank(text, start) ? 'lines' : undefined });
}
