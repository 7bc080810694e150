import { resultWithin, sleep } from '@/lib/core/messaging/timing';

/** The longest time that sources may run without yielding to the event loop. */
const MAX_BLOCKING_MS = 10;

/** Yields lists of results, each an improvement on the previous list. A source works only while it is being read. */
export type ResultSource<T> = AsyncGenerator<T[]>;

/** Runs sources concurrently, so that a slow source does not delay the others. */
export class SourceRunner<T> {
  /** The latest list of each source. */
  readonly lists: T[][];
  /** The first error that a source threw. The other sources keep running. */
  failure: unknown;
  private readonly unfinished: Set<ResultSource<T>>;
  private readonly pendingReads = new Map<ResultSource<T>, Promise<void>>();
  private hasNewResults = false;
  /** Whether `waitForResults` has resolved at least once. Until then, the screen shows results for other text. */
  private hasAnswered = false;

  constructor(
    private readonly sources: ResultSource<T>[],
    private readonly signal: AbortSignal,
    /** How long the first call of `waitForResults` waits for the sources to finish. */
    private readonly firstAnswerWaitMs: number,
  ) {
    this.lists = sources.map(() => []);
    this.unfinished = new Set(sources);
  }

  get done(): boolean {
    return this.unfinished.size === 0 || this.signal.aborted;
  }

  /**
   * Resolves when all sources have finished. The first call resolves after `firstAnswerWaitMs` at the latest, and later
   * calls resolve as soon as there are new results.
   */
  async waitForResults(): Promise<void> {
    const deadline = performance.now() + (this.hasAnswered ? 0 : this.firstAnswerWaitMs);
    let lastPauseTime = performance.now();
    while (!this.done) {
      // Reads start even when there is no time to wait, so that the sources work while the answer is being delivered.
      const nextRead = Promise.race([...this.unfinished].map((source) => this.readUnlessPending(source)));
      const remainingMs = deadline - performance.now();
      if (remainingMs <= 0 && (this.hasNewResults || !this.hasAnswered)) break;
      await (this.hasNewResults || !this.hasAnswered ? resultWithin(remainingMs, nextRead) : nextRead);
      const isReadyToAnswer = this.hasNewResults && performance.now() >= deadline;
      if (isReadyToAnswer || performance.now() - lastPauseTime < MAX_BLOCKING_MS) continue;
      // Without this pause, the next key's request is delayed: an in-memory source never yields to the event loop.
      await sleep(0);
      lastPauseTime = performance.now();
    }
    this.hasNewResults = false;
    this.hasAnswered = true;
  }

  private readUnlessPending(source: ResultSource<T>): Promise<void> {
    const read =
      this.pendingReads.get(source) ?? this.readNextList(source).finally(() => this.pendingReads.delete(source));
    this.pendingReads.set(source, read);
    return read;
  }

  private async readNextList(source: ResultSource<T>): Promise<void> {
    try {
      const next = await source.next();
      if (next.done) return void this.unfinished.delete(source);
      this.lists[this.sources.indexOf(source)] = next.value;
      this.hasNewResults ||= next.value.length > 0;
    } catch (error) {
      this.failure ??= error;
      this.unfinished.delete(source);
    }
  }
}

/**
 * Picks up to `limit` items, evenly from all lists, and keeps the order of the lists and of their items. An item that
 * is in several lists appears once, with the first of those lists.
 */
export function mergeEvenly<T>(lists: T[][], limit: number, keyOf: (item: T) => string): T[] {
  const chosen = new Set<string>();
  for (let rank = 0; rank < limit; rank++) {
    for (const item of lists.map((list) => list[rank])) if (item && chosen.size < limit) chosen.add(keyOf(item));
  }
  return lists.flat().filter((item) => chosen.delete(keyOf(item)));
}
