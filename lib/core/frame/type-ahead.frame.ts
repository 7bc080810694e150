import type { abort, cross, forward, leave } from '@/lib/core/dispatch/player.background';
import type { remember } from '@/lib/core/dispatch/repeat.background';
import type { Prefix } from '@/lib/core/keys/engine';
import type { Stroke } from '@/lib/core/keys/types';
import { insist, notify } from '@/lib/core/messaging/send';
import { isTop } from './dom.frame';
import type { Frame } from './frame.frame';

/** After this long, Escape ends a wait instead of joining it. */
const STUCK = 1500;
/** A macro that was interrupted may have one more instalment on its way here. */
const AFTERMATH = 300;

/** How long keys are kept for the next page once this one has begun to go. A slower one leaves them to this. */
const DEPARTURE = 1500;

export type Repeatable = Prefix & { strokes: Stroke[] };

/** This frame's side of passing keys from page to page. The other is the background's player. */
export class TypeAhead {
  /** The mapping for `.`, if it was used here since the page was last left. */
  last: Repeatable | undefined;
  /** The last action came from a macro. */
  playing = false;
  heldSince = 0;
  /** The last action opens the command line, which has a use for every key. */
  prompting = false;
  /** Settles when the focus has gone where `cross()` takes it. */
  crossing: Promise<unknown> | undefined;
  private readonly unanswered = new Set<object>();
  private accepted: number | undefined;
  private interruptedAt = -Infinity;
  private departedAt = -Infinity;

  constructor(private readonly frame: Frame) {}

  /** Keys typed now go to the player: it has earlier ones, or they are meant for the next page. */
  get following(): boolean {
    return this.unanswered.size > 0 || this.departing;
  }

  private get departing(): boolean {
    return performance.now() - this.departedAt < DEPARTURE;
  }

  queue(stroke: Stroke): void {
    if (this.following) this.forward([stroke]);
    else this.frame.engine.append([stroke]);
  }

  /** Sends typed keys to the player until it has none left. */
  follow(): void {
    if (this.unanswered.size === 0) this.forward([]);
  }

  /** Escape was pressed during a wait. Returns whether that ended a macro, or a wait that went on too long. */
  interrupt(): boolean {
    const { engine } = this.frame;
    const macro = (this.playing && engine.held) || engine.waiting.some(({ from }) => from === 'macro');
    if (!macro && !(engine.held && performance.now() - this.heldSince > STUCK)) return false;
    this.interruptedAt = performance.now();
    engine.cancel();
    notify<typeof abort>('keys.abort', null);
    return true;
  }

  /** The strokes that may still be played. */
  admit(strokes: Stroke[]): Stroke[] {
    return performance.now() - this.interruptedAt < AFTERMATH ? strokes.filter(({ from }) => from === 'user') : strokes;
  }

  /** Takes keys from the player, which may send them twice if the worker stopped in between. */
  accept(id: number, strokes: Stroke[]): void {
    this.follow();
    if (id === this.accepted) return;
    this.departedAt = -Infinity;
    this.accepted = id;
    this.frame.engine.append(this.admit(strokes));
  }

  handOver(): { strokes: Stroke[]; accepted?: number; last?: Repeatable } {
    const { last, accepted } = this;
    this.last = undefined;
    this.follow();
    this.expectDeparture();
    return { strokes: this.frame.engine.drain(), accepted, last };
  }

  async leave(): Promise<void> {
    this.expectDeparture();
    if (this.frame.engine.waiting.length > 0 || this.following) await insist<typeof leave>('keys.leave', null);
    else this.shareLast();
  }

  cross<T>(work: () => Promise<T>): Promise<T> {
    const crossing = insist<typeof cross>('keys.cross', null).then(work);
    this.crossing = crossing;
    return crossing;
  }

  /** Lets `.` repeat on the next page what was done on this one. */
  shareLast(): void {
    if (this.last) notify<typeof remember>('keys.remember', this.last);
    this.last = undefined;
  }

  /** The page is back from the back/forward cache. Firefox has dropped the answers that came while it was there. */
  revive(): void {
    this.unanswered.clear();
    this.departedAt = -Infinity;
    this.frame.engine.cancel();
    void this.frame.reload();
  }

  private expectDeparture(): void {
    if (isTop)
      this.frame.on('beforeunload', () => (this.departedAt = performance.now()), AbortSignal.timeout(DEPARTURE));
  }

  private forward(strokes: Stroke[]): void {
    const leaving = this.departing ? performance.timeOrigin : undefined;
    this.unanswered.add(strokes);
    void insist<typeof forward>('keys.forward', { strokes, leaving, id: Math.random() })
      .catch(() => undefined)
      .finally(() => this.unanswered.delete(strokes));
  }
}
