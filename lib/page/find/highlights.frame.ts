import { isVast } from '@/lib/core/frame/dom.frame';
import type { Frame } from '@/lib/core/frame/frame.frame';
import { BoxPainter } from './boxes.frame';
import type { Match } from './matches';
import { NativePainter } from './native.frame';
import type { PageText } from './page-text.frame';
import { rectOf } from './places.frame';
import { firstWhere } from './spelling';

/** All highlights are laid out in one task, so of more than these only those around the screen are set. */
const MOST_PAINTED = 1000;
const REPAINT_DELAY = 60;

export interface Found {
  text: PageText;
  matches: Match[];
}

export type Layer = 'match' | 'current';

export interface Painter {
  /** A search begins. Its prompt has not opened yet. */
  prepare(): void;
  paint(layer: Layer, ranges: StaticRange[]): void;
  /** Something has scrolled. */
  moved?(): void;
}

/** Colours matches, and leaves the page's elements alone. */
export class Highlights {
  private painter: Painter | undefined;
  private painted: { found: Found; from: number } | undefined;

  constructor(private readonly frame: Frame) {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const follow = (): void => {
      timer = undefined;
      this.all(this.painted?.found);
      this.painter?.moved?.();
    };
    frame.on('scroll', () => (timer ??= setTimeout(follow, REPAINT_DELAY)));
  }

  prepare(): void {
    this.painter ??= isVast() ? new BoxPainter(this.frame) : new NativePainter(this.frame);
    this.painter.prepare();
  }

  /** Marks the match that the user is on. */
  current(ranges: StaticRange[]): void {
    this.painter?.paint('current', ranges);
  }

  all(found: Found | undefined): void {
    const from = found ? firstToPaint(found) : 0;
    // At either end of the page, the matches that a small step would add are on screen.
    const atEnd = from === 0 || from + MOST_PAINTED === found?.matches.length;
    const slack = atEnd ? 0 : MOST_PAINTED / 20;
    if (found === this.painted?.found && Math.abs(from - (this.painted?.from ?? 0)) <= slack) return;
    this.painted = found && { found, from };
    const ranges = found?.matches.slice(from, from + MOST_PAINTED).flatMap((match) => found.text.rangesOf(match));
    this.painter?.paint('match', ranges ?? []);
  }
}

function firstToPaint({ text, matches }: Found): number {
  if (matches.length <= MOST_PAINTED) return 0;
  const pastMiddle = (at: number): boolean => {
    const [range] = text.rangesOf(matches[at]!);
    return ((range && rectOf(range))?.top ?? 0) > innerHeight / 2;
  };
  const middle = firstWhere(0, matches.length, pastMiddle);
  return Math.max(0, Math.min(middle - MOST_PAINTED / 2, matches.length - MOST_PAINTED));
}
