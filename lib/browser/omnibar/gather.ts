import { sleep, within } from '@/lib/core/messaging/timing';

/** The longest, in milliseconds, that sources work without a break. */
const STINT = 10;

/** Yields ever better lists. It works only while the next one is being asked for. */
export type Source<T> = AsyncGenerator<T[]>;

/** Runs sources side by side, so that a slow one holds up no other. */
export class Gathering<T> {
  /** The latest list of each source. */
  readonly lists: T[][];
  /** The first error. The other sources go on. */
  failure: unknown;
  private readonly unfinished: Set<Source<T>>;
  private readonly asked = new Map<Source<T>, Promise<void>>();
  private news = false;
  /** Until the first answer, the list for some other text is on the screen. */
  private answered = false;

  constructor(
    private readonly sources: Source<T>[],
    private readonly signal: AbortSignal,
    /** How many milliseconds the first answer waits for the sources. */
    private readonly patience: number,
  ) {
    this.lists = sources.map(() => []);
    this.unfinished = new Set(sources);
  }

  get done(): boolean {
    return this.unfinished.size === 0 || this.signal.aborted;
  }

  /** Resolves when all sources have finished, or when patience is over and there is something new to show. */
  async advance(): Promise<void> {
    const deadline = performance.now() + (this.answered ? 0 : this.patience);
    let breath = performance.now();
    while (!this.done) {
      // Even with no time to wait, so that the sources work while the answer is on its way.
      const step = Promise.race([...this.unfinished].map((source) => this.ask(source)));
      const left = deadline - performance.now();
      if (left <= 0 && (this.news || !this.answered)) break;
      await (this.news || !this.answered ? within(left, step) : step);
      const answering = this.news && performance.now() >= deadline;
      if (answering || performance.now() - breath < STINT) continue;
      // A source that works in memory waits for nothing, and would keep the next key's request from being heard.
      await sleep(0);
      breath = performance.now();
    }
    [this.news, this.answered] = [false, true];
  }

  private ask(source: Source<T>): Promise<void> {
    const asked = this.asked.get(source) ?? this.take(source).finally(() => this.asked.delete(source));
    this.asked.set(source, asked);
    return asked;
  }

  private async take(source: Source<T>): Promise<void> {
    try {
      const next = await source.next();
      if (next.done) return void this.unfinished.delete(source);
      this.lists[this.sources.indexOf(source)] = next.value;
      this.news ||= next.value.length > 0;
    } catch (error) {
      this.failure ??= error;
      this.unfinished.delete(source);
    }
  }
}

/**
 * Shares `room` places evenly among the lists, which keep their order. What several of them hold is listed once,
 * in the first.
 */
export function share<T>(lists: T[][], room: number, keyOf: (item: T) => string): T[] {
  const chosen = new Set<string>();
  for (let rank = 0; rank < room; rank++) {
    for (const item of lists.map((list) => list[rank])) if (item && chosen.size < room) chosen.add(keyOf(item));
  }
  return lists.flat().filter((item) => chosen.delete(keyOf(item)));
}
