import { isTop, isVast } from '@/lib/core/frame/dom.frame';
import { framePath } from '@/lib/core/frame/frame-path.frame';
import type { Frame } from '@/lib/core/frame/frame.frame';
import { breathe, inSlices, letPaint, takeFor } from '@/lib/core/frame/slices.frame';
import { fail } from '@/lib/core/i18n/errors';
import { page } from '@/lib/page/scroll/choice.frame';
import type { hlsearch } from './find.commands';
import { type Found, Highlights } from './highlights.frame';
import { type Match, scanLiteral } from './matches';
import type { Survey } from './order';
import type { PageText, Point } from './page-text.frame';
import {
  edgeOf,
  focusLinkAround,
  focusThisFrame,
  holderOf,
  isInView,
  paneInUse,
  panesAround,
  reveal,
  startOf,
  visibleSelection,
} from './places.frame';
import type { Query } from './query';
import { glimpse, Reading } from './read.frame';
import type { RegexChunk } from './regex.frame';
import { firstWhere } from './spelling';

const GLIMPSE = 6;
const FEW = 100;
const PATIENCE = 4000;

/** Where a search starts. The user is `on` a match that begins there, so it does not count. */
export interface Origin {
  point: Point | undefined;
  on: boolean;
}

/** One use of the prompt, or one jump. */
export interface Visit {
  visit: number;
  backward: boolean;
}

/** Finds, colours and shows the matches in this frame. */
export class Finder {
  readonly id = Math.random();
  readonly reading = new Reading(true);
  /** The match that the user is on, if it is in this frame. */
  current: StaticRange[] = [];
  /** A search has met a frame in this one. */
  hasFrames = false;
  private readonly highlights: Highlights;
  private found: (Found & { key: string }) | undefined;
  private roots: ShadowRoot[] = [];
  private latest: Query | undefined;
  private visit: { id: number; origin: Origin; text: Promise<PageText>; undo: (() => void)[] } | undefined;

  constructor(private readonly frame: Frame) {
    this.highlights = new Highlights(frame);
    frame.on('pointerdown', () => this.mark([]));
    frame.signal.addEventListener('abort', () => this.clear());
  }

  knows({ visit }: Visit): boolean {
    return this.visit?.id === visit;
  }

  /** Notes where the user is, and starts reading the page. */
  begin({ visit, backward }: Visit, origin?: Origin): void {
    if (this.knows({ visit, backward })) return;
    this.highlights.prepare();
    const { found, current } = this;
    const undo = [() => (this.mark(current), found ? this.paint(found) : this.clear())];
    this.visit = { id: visit, origin: origin ?? this.origin(backward), text: this.reading.get(), undo };
  }

  /** Shows the next match without waiting for the rest of a long page to be read and searched, if that match is near. */
  async preview(query: Query): Promise<void> {
    this.latest = query;
    const quick = this.reading.done && (!isVast() || this.found?.key === JSON.stringify(query));
    if (quick || query.regex || !this.visit) return;
    const text = glimpse(this.visit.origin.point, GLIMPSE);
    const matches: Match[] = [];
    takeFor(GLIMPSE, scanLiteral(text.text, query), collector(text, query, matches));
    const { before, on } = this.rank({ text, matches });
    const next = matches[before + Number(on)];
    if (!next) return;
    await breathe();
    if (this.latest !== query) return;
    this.goTo(text.rangesOf(next));
    await breathe();
    if (this.latest !== query) return;
    this.paint({ text, matches, key: '' });
    letPaint();
  }

  /** False once a later search has taken over, or this one has been cancelled. */
  wants(query: Query): boolean {
    return this.latest === query;
  }

  /** Undefined when a later search has taken over. */
  async survey(query: Query): Promise<Survey | undefined> {
    this.latest = query;
    const read = this.reading.done;
    const text = await this.visit!.text;
    // The last of the reading has had this task.
    if (!read && isVast()) await breathe();
    const key = JSON.stringify(query);
    const known = this.found?.key === key && this.found.text === text ? this.found : undefined;
    const found = known ?? { key, text, matches: await this.matchesIn(text, query) };
    if (this.latest !== query) return undefined;
    this.found = found;
    this.roots = text.roots;
    this.hasFrames ||= text.frames.length > 0;
    const { offset, ...rank } = this.rank(found);
    const slots = text.frames.flatMap(({ element, offset: at }) => {
      if (!element.contentWindow) return [];
      // Showing a match in there scrolls this frame too.
      this.remember(element);
      const index = framePath(element.contentWindow).at(-1) ?? -1;
      return [{ index, matches: countBefore(found, at), passed: offset > 0 && at <= offset }];
    });
    return { id: this.id, path: framePath(window), count: found.matches.length, slots, ...rank };
  }

  /** Colours the matches of the last survey, and goes to one of them, if it is here. */
  show(index: number | undefined): void {
    const match = index === undefined ? undefined : this.found?.matches[index];
    this.goTo(match ? this.found!.text.rangesOf(match) : []);
    this.paint(this.found);
  }

  /** Makes the current match the selection, and the place that keys act on. */
  select(): void {
    const [first, last] = [this.current[0], this.current.at(-1)];
    if (!first || !last) return;
    focusThisFrame();
    focusLinkAround(first.startContainer);
    this.frame.focus.used = holderOf(first.startContainer);
    getSelection()?.setBaseAndExtent(first.startContainer, first.startOffset, last.endContainer, last.endOffset);
  }

  /** Scrolls back to where the visit began. */
  rewind(): void {
    for (const step of this.visit?.undo.splice(1).reverse() ?? []) step();
  }

  /** Leaves all as the visit found it. */
  cancel(): void {
    this.latest = undefined;
    this.rewind();
    this.visit?.undo[0]?.();
  }

  /** Takes the colours away. The current match stays the place that the next search starts from. */
  clear(): void {
    this.latest = undefined;
    this.paint(undefined);
    this.highlights.current([]);
  }

  private mark(ranges: StaticRange[]): void {
    this.highlights.current((this.current = ranges));
  }

  private paint(found: typeof this.found): void {
    this.found = found;
    this.highlights.all(this.frame.option<typeof hlsearch>('hlsearch') ? found : undefined);
  }

  private origin(backward: boolean): Origin {
    const place = visibleSelection(this.roots) ?? this.current.find(isInView);
    if (place) return { point: startOf(place), on: true };
    const pane = paneInUse(this.frame);
    if (backward) return { point: edgeOf(pane, 'bottom'), on: false };
    return { point: pane.scrollTop ? edgeOf(pane, 'top') : undefined, on: false };
  }

  private rank(found: Found): { offset: number; before: number; on: boolean } {
    const { point, on } = this.visit!.origin;
    const offset = point ? found.text.offsetOf(point) : 0;
    const before = countBefore(found, offset);
    return { offset, before, on: on && found.matches[before]?.[0] === offset };
  }

  private async matchesIn(text: PageText, query: Query): Promise<Match[]> {
    const matches: Match[] = [];
    const scan = query.regex
      ? await this.frame.chunk<RegexChunk>('regex').scan({ text: text.text, query })
      : scanLiteral(text.text, query);
    const deadline = performance.now() + PATIENCE;
    await inSlices(scan, collector(text, query, matches), () => {
      if (this.latest !== query) scan.return();
      else if (query.regex && performance.now() > deadline) fail('find.tooSlow');
    });
    // Painting them is a task of its own.
    if (matches.length > FEW || isVast()) await breathe();
    return matches;
  }

  private goTo(ranges: StaticRange[]): void {
    const [first] = ranges;
    if (first) {
      this.remember(first.startContainer);
      // Only this reaches the pages around a frame.
      if (!isTop) holderOf(first.startContainer)?.scrollIntoView({ block: 'nearest', behavior: 'instant' });
      reveal(first, 'middle');
    }
    this.mark(ranges);
  }

  private remember(node: Node): void {
    for (const pane of new Set([...panesAround(node), page()])) {
      const { scrollLeft: left, scrollTop: top } = pane;
      this.visit?.undo.push(() => pane.scrollTo({ left, top, behavior: 'instant' }));
    }
  }
}

function countBefore({ matches }: Found, offset: number): number {
  return firstWhere(0, matches.length, (at) => matches[at]![0] >= offset);
}

function collector(text: PageText, { linksOnly }: Query, matches: Match[]): (match: Match | undefined) => void {
  return (match) => void (match && (!linksOnly || text.inLink(match)) && matches.push(match));
}
