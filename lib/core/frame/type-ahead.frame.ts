import type {
  abortKeys,
  forwardedKeys,
  keysBeforeFrameChange,
  keysBeforeNavigation,
} from '@/lib/core/dispatch/player.background';
import type { rememberLastMapping } from '@/lib/core/dispatch/repeat.background';
import type { CommandPrefix } from '@/lib/core/keys/engine';
import type { Stroke } from '@/lib/core/keys/types';
import { sendAndForget, sendWithRetry } from '@/lib/core/messaging/send';
import { isTop } from './dom.frame';
import type { Frame } from './frame.frame';

/** Once keys have been held this long, Escape cancels the wait instead of being queued. */
const ESCAPE_CANCELS_AFTER_MS = 1500;
/** How long after an interruption macro keys are dropped. One more batch may already be on its way to this frame. */
const DROP_AFTER_INTERRUPT_MS = 300;

/** How long keys are kept for the next page after `beforeunload`. If this page is still here then, it gets them. */
const UNLOAD_WAIT_MS = 1500;

type RepeatableMapping = CommandPrefix & { strokes: Stroke[] };

/** The frame's part in passing keys from page to page. The other part is the key player, `player.background.ts`. */
export class TypeAhead {
  /** The mapping that `.` repeats, if it was used in this frame since the page was last left. */
  lastMapping: RepeatableMapping | undefined;
  /** The last action came from a macro. */
  playing = false;
  heldSince = 0;
  /** The last action opens the command line, which needs every key, including the browser's shortcuts. */
  isOpeningCommandLine = false;
  /** Settles when the work given to `whileMovingFocus()` has ended. */
  focusMove: Promise<unknown> | undefined;
  private readonly pendingForwards = new Set<object>();
  private acceptedBatchId: number | undefined;
  private interruptedAt = -Infinity;
  private unloadStartedAt = -Infinity;

  constructor(private readonly frame: Frame) {}

  /** Whether typed keys go to the key player, because it holds earlier keys or they are meant for the next page. */
  get isForwarding(): boolean {
    return this.pendingForwards.size > 0 || this.isUnloading;
  }

  private get isUnloading(): boolean {
    return performance.now() - this.unloadStartedAt < UNLOAD_WAIT_MS;
  }

  queue(stroke: Stroke): void {
    if (this.isForwarding) this.forward([stroke]);
    else this.frame.engine.append([stroke]);
  }

  /** Sends typed keys to the key player from now until its queue is empty. */
  follow(): void {
    if (this.pendingForwards.size === 0) this.forward([]);
  }

  /** Handles Escape while keys are held. Returns whether that ended a macro or a wait that had lasted too long. */
  interrupt(): boolean {
    const { engine } = this.frame;
    const macro = (this.playing && engine.held) || engine.waiting.some(({ from }) => from === 'macro');
    if (!macro && !(engine.held && performance.now() - this.heldSince > ESCAPE_CANCELS_AFTER_MS)) return false;
    this.interruptedAt = performance.now();
    engine.cancel();
    sendAndForget<typeof abortKeys>('keys.abort', null);
    return true;
  }

  /** Filters out the strokes of a macro or mapping that was just interrupted. */
  withoutInterrupted(strokes: Stroke[]): Stroke[] {
    return performance.now() - this.interruptedAt < DROP_AFTER_INTERRUPT_MS
      ? strokes.filter(({ from }) => from === 'user')
      : strokes;
  }

  /** Takes a batch of keys from the key player, which may send the batch twice if the worker stopped in between. */
  accept(id: number, strokes: Stroke[]): void {
    this.follow();
    if (id === this.acceptedBatchId) return;
    this.unloadStartedAt = -Infinity;
    this.acceptedBatchId = id;
    this.frame.engine.append(this.withoutInterrupted(strokes));
  }

  handOver(): { strokes: Stroke[]; accepted?: number; last?: RepeatableMapping } {
    const { lastMapping: last, acceptedBatchId: accepted } = this;
    this.lastMapping = undefined;
    this.follow();
    this.watchForUnload();
    return { strokes: this.frame.engine.drain(), accepted, last };
  }

  async prepareToNavigate(): Promise<void> {
    this.watchForUnload();
    if (this.frame.engine.waiting.length > 0 || this.isForwarding)
      await sendWithRetry<typeof keysBeforeNavigation>('keys.leave', null);
    else this.shareLastMapping();
  }

  whileMovingFocus<T>(work: () => Promise<T>): Promise<T> {
    const focusMove = sendWithRetry<typeof keysBeforeFrameChange>('keys.cross', null).then(work);
    this.focusMove = focusMove;
    return focusMove;
  }

  /** Sends the last mapping to the background, so that `.` can repeat it on the next page. */
  shareLastMapping(): void {
    if (this.lastMapping) sendAndForget<typeof rememberLastMapping>('keys.remember', this.lastMapping);
    this.lastMapping = undefined;
  }

  /**
   * Resets the state after the page returns from the back/forward cache. Firefox drops the answers that arrive while a
   * page is in that cache.
   */
  resetAfterPageRestore(): void {
    this.pendingForwards.clear();
    this.unloadStartedAt = -Infinity;
    this.frame.engine.cancel();
    void this.frame.reload();
  }

  private watchForUnload(): void {
    if (isTop)
      this.frame.on(
        'beforeunload',
        () => (this.unloadStartedAt = performance.now()),
        AbortSignal.timeout(UNLOAD_WAIT_MS),
      );
  }

  private forward(strokes: Stroke[]): void {
    const leaving = this.isUnloading ? performance.timeOrigin : undefined;
    this.pendingForwards.add(strokes);
    void sendWithRetry<typeof forwardedKeys>('keys.forward', { strokes, leaving, id: Math.random() })
      .catch(() => undefined)
      .finally(() => this.pendingForwards.delete(strokes));
  }
}
