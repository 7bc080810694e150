import type { Stroke } from './types';

/** Keys that run nested in a command. `id` names the run. */
export interface NestedKeys {
  id: number;
  keys: Stroke[];
}

interface OpenNestedRun {
  id: number;
  /** The holds from before the run. They are suspended until it ends. */
  outerHolds: Set<object>;
  finish(): void;
}

/**
 * The keys that wait in one document, and the work that they wait for. All keys pass through this one queue, so their
 * order never depends on timing. `Engine` takes them from it.
 */
export abstract class KeyQueue {
  protected queue: Stroke[] = [];
  protected holds = new Set<object>();
  /** The runs of `runNested`, outermost first, each by the stroke that marks its end in the queue. */
  protected readonly nestedRuns = new Map<Stroke, OpenNestedRun>();
  protected readonly onRelease: (() => void)[] = [];

  /** Runs the waiting keys, for as long as nothing holds them. */
  protected abstract processQueue(): void;
  protected abstract fail(error: unknown): void;

  get held(): boolean {
    return this.holds.size > 0;
  }

  get isNested(): boolean {
    return this.nestedRuns.size > 0;
  }

  /** How many keys wait, in nested runs too. */
  get waitingCount(): number {
    return this.queue.length - this.nestedRuns.size;
  }

  get waiting(): readonly Stroke[] {
    return this.queue;
  }

  /** The waiting strokes, up to the end of the innermost nested run. */
  get upcoming(): Stroke[] {
    const end = this.queue.findIndex((stroke) => this.nestedRuns.has(stroke));
    return this.queue.slice(0, end < 0 ? Infinity : end);
  }

  /** Queues strokes behind those that wait. */
  append(strokes: Stroke[]): void {
    this.queue = this.queue.concat(strokes);
    this.processQueue();
  }

  /** Queues strokes ahead of those that wait. */
  prepend(strokes: Stroke[]): void {
    this.queue = strokes.concat(this.queue);
    this.processQueue();
  }

  /** Runs strokes immediately, although the command that calls this is still holding the queue. */
  runNested(strokes: Stroke[], id = 0): Promise<void> {
    const outerHolds = this.holds;
    const endMarker: Stroke = { key: '<Cmd>', action: { ex: '' }, from: 'mapping' };
    return new Promise((resolve) => {
      const finish = (): void => {
        // Work that the nested keys started, and that has not ended, keeps holding the queue.
        for (const token of this.holds) outerHolds.add(token);
        this.holds = outerHolds;
        this.nestedRuns.delete(endMarker);
        resolve();
      };
      this.nestedRuns.set(endMarker, { id, outerHolds, finish });
      this.holds = new Set();
      this.prepend([...strokes, endMarker]);
    });
  }

  /** Makes later keys wait for this work. If it fails, the keys that mappings and macros queued are dropped. */
  hold(work: Promise<unknown>): void {
    const token = {};
    this.holds.add(token);
    void work
      .catch((error: unknown) => this.fail(error))
      .finally(() => {
        this.holds.delete(token);
        for (const { outerHolds } of this.nestedRuns.values()) outerHolds.delete(token);
        this.processQueue();
      });
  }

  whenReleased(): Promise<void> {
    return this.held ? new Promise((resolve) => this.onRelease.push(resolve)) : Promise.resolve();
  }

  /** Removes and returns the first of the `upcoming` strokes, by default all of them. */
  takeUpcoming(count = this.upcoming.length): Stroke[] {
    return this.queue.splice(0, count);
  }

  /** Removes and returns the waiting strokes, except for those of nested runs. */
  takeWaiting(): Stroke[] {
    return this.queue.splice(this.queue.findLastIndex((stroke) => this.nestedRuns.has(stroke)) + 1);
  }

  /**
   * Removes and returns the waiting strokes of each nested run, if `runId` names one of them. The runs still end only when
   * their work does.
   */
  takeNested(runId: number): NestedKeys[] | undefined {
    if (![...this.nestedRuns.values()].some(({ id }) => id === runId)) return undefined;
    return [...this.nestedRuns].reverse().map(([endMarker, { id }], depth) => ({
      id,
      keys: this.queue.splice(depth, this.queue.indexOf(endMarker) - depth),
    }));
  }

  /** Removes and returns the waiting strokes, all or those that `which` picks. Nested runs end. */
  drain(which: (stroke: Stroke) => boolean = () => true): Stroke[] {
    const strokes = this.queue.filter((stroke) => !this.nestedRuns.has(stroke));
    this.queue = strokes.filter((stroke) => !which(stroke));
    for (const run of [...this.nestedRuns.values()].reverse()) run.finish();
    return strokes.filter(which);
  }
}
