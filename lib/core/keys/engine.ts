import { expand, mentionsCount } from './expand';
import { type Langmap, match, type Match, meaning } from './match';
import type { Mode } from './mode';
import type { Cursor } from './trie';
import { type Action, type Binding, ESCAPE, type Key, type MapMode, type Stroke } from './types';

export interface EngineSettings {
  /** Milliseconds after which an unfinished sequence is given up, or Infinity. */
  timeout: number;
  maxmapdepth: number;
  countlimit: number;
  langmap: Langmap;
}

/** What was typed before a command, to qualify it. */
export interface Prefix {
  count?: number;
  register?: string;
}

/** The world around the engine. */
export interface EngineHost {
  settings(): EngineSettings;
  /** The mode below the stack. */
  baseMode(): Mode;
  mappings(mode: MapMode, builtinOnly: boolean): Cursor;
  /** Later keys wait until a returned promise settles. */
  run(action: Action, prefix: Prefix, stroke: Stroke): unknown;
  /** Acts out a key that belongs to the page, but whose own event is over or never was. */
  replay(stroke: Stroke): unknown;
  /** Keys of a typing mode were waiting for the rest of a mapping when that mode ended. */
  stranded?(strokes: Stroke[], mode: Mode): unknown;
  /** `runaway` is a mapping that did not end. */
  failed(error: unknown, runaway?: boolean): void;
  /** Keys that the user typed have been dealt with. */
  typed?(keys: Key[], mode: Mode): void;
  /** A mapping is about to run that no other mapping called. */
  mapped?(strokes: Stroke[], prefix: Prefix, mode: Mode): void;
  /** The mode or the pending keys may have changed. */
  changed?(): void;
}

const QUEUE_LIMIT = 200_000;
/** After this many steps the engine lets the page breathe, and Escape get through. */
const STEPS_PER_TASK = 2000;

/**
 * Turns keys into actions. All keys pass through one queue, so their order never depends on timing: while anything
 * holds the engine, they wait there.
 */
export class Engine {
  /** The keys of a sequence that is not complete yet. */
  pending: Key[] = [];
  count = '';
  register: string | undefined;

  private queue: Stroke[] = [];
  private readonly stack: Mode[] = [];
  private holds = new Set<object>();
  /** The holds that nested runs have set aside. */
  private readonly outerHolds: Set<object>[] = [];
  /** Strokes that mark the end of a nested run, and what to do there. */
  private readonly barriers = new Map<Stroke, () => void>();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private pumping = false;
  /** The mode in which the pending keys were typed. */
  private pendingIn: Mode | undefined;
  /** The stroke whose event is being dispatched right now, until it is given to the page. */
  private live: Stroke | undefined;

  constructor(private readonly host: EngineHost) {}

  get mode(): Mode {
    return this.stack.at(-1) ?? this.host.baseMode();
  }

  get held(): boolean {
    return this.holds.size > 0;
  }

  /** Nothing is half typed, nothing waits, and no mode lies over the base. */
  get idle(): boolean {
    return !this.held && this.queue.length + this.stack.length === 0 && !this.count && !this.register;
  }

  get waiting(): readonly Stroke[] {
    return this.queue;
  }

  /** Takes a key from the keyboard. False means that it is the page's. */
  press(stroke: Stroke): boolean {
    this.queue.push((this.live = stroke));
    this.pump();
    const consumed = this.live === stroke;
    this.live = undefined;
    return consumed;
  }

  /** Queues strokes behind those that wait. */
  append(strokes: Stroke[]): void {
    this.queue = this.queue.concat(strokes);
    this.pump();
  }

  /** Queues strokes ahead of those that wait. */
  prepend(strokes: Stroke[]): void {
    this.queue = strokes.concat(this.queue);
    this.pump();
  }

  /** Runs strokes now, though the command that asks for it still holds the engine. */
  nest(strokes: Stroke[]): Promise<void> {
    const outer = this.holds;
    const barrier: Stroke = { key: '<Cmd>', action: { ex: '' }, from: 'mapping' };
    return new Promise((resolve) => {
      this.barriers.set(barrier, () => {
        // What the nested keys still wait for keeps holding the engine.
        for (const token of this.holds) outer.add(token);
        this.holds = outer;
        this.outerHolds.pop();
        this.barriers.delete(barrier);
        resolve();
      });
      this.outerHolds.push(outer);
      this.holds = new Set();
      this.prepend([...strokes, barrier]);
    });
  }

  /** Makes later keys wait for this work. If it fails, the keys that mappings and macros queued are dropped. */
  hold(work: Promise<unknown>): void {
    const token = {};
    this.holds.add(token);
    void work
      .catch((error: unknown) => {
        this.abort();
        this.host.failed(error);
      })
      .finally(() => {
        for (const holds of [this.holds, ...this.outerHolds]) holds.delete(token);
        this.pump();
      });
  }

  /** Removes and returns the waiting strokes, all or those that `which` picks. */
  drain(which: (stroke: Stroke) => boolean = () => true): Stroke[] {
    const taken = this.queue.filter((stroke) => !this.barriers.has(stroke) && which(stroke));
    this.queue = this.queue.filter((stroke) => !this.barriers.has(stroke) && !which(stroke));
    for (const finish of [...this.barriers.values()].reverse()) finish();
    return taken;
  }

  /** Drops what mappings and macros have queued. What the user typed stays. */
  abort(): void {
    this.drain((stroke) => stroke.from !== 'user');
    this.takePrefix();
  }

  /** Forgets every waiting key, and stops waiting for anything. */
  cancel(): void {
    this.drain();
    this.takePrefix();
    this.holds.clear();
    this.pump();
  }

  /** Ends an unfinished sequence, as its time-out does. */
  flush(): void {
    if (this.pending.length > 0) this.pump(true);
  }

  /** The same, only if the keys are text, which must come before whatever happens to its field next. */
  flushText(): void {
    if (this.pendingIn?.typing) this.flush();
  }

  /** Keeps an unfinished sequence from timing out. */
  linger(): void {
    if (!this.mode.typing && !this.find(this.mode).binding) clearTimeout(this.timer);
  }

  /** Enters a mode, and returns the function that leaves it. */
  push(mode: Mode): () => void {
    this.stack.push(mode);
    // If no key brought this on, as for remote control, nothing else would tell the mode that none is waiting.
    if (mode.onIdle) queueMicrotask(() => this.pump());
    this.host.changed?.();
    return () => {
      const index = this.stack.lastIndexOf(mode);
      if (index >= 0) this.stack.splice(index, 1);
      this.host.changed?.();
    };
  }

  private pump(expired = false): void {
    if (this.pumping) return;
    this.pumping = true;
    clearTimeout(this.timer);
    if (this.pending.length > 0 && this.pendingIn?.typing && this.pendingIn !== this.mode)
      this.wait(this.host.stranded?.(this.queue.splice(0, this.pending.length), this.pendingIn));
    this.pending = [];
    for (let steps = 1; !this.held && this.queue.length > 0 && this.pending.length === 0; steps++) {
      try {
        this.step(expired);
      } catch (error) {
        this.abort();
        this.host.failed(error);
      }
      expired = false;
      if (steps === STEPS_PER_TASK) this.hold(new Promise((resolve) => setTimeout(resolve)));
    }
    this.pumping = false;
    if (!this.held && this.queue.length === 0) this.stack.at(-1)?.onIdle?.();
    this.host.changed?.();
  }

  private root(mode: Mode): Cursor {
    return mode.maps ? this.host.mappings(mode.maps, !!this.queue[0]?.noremap) : [];
  }

  private find(mode: Mode): Match {
    return match(this.queue, mode, this.root(mode), this.host.settings().langmap);
  }

  /** Deals with the head of the queue. */
  private step(expired: boolean): void {
    const { mode } = this;
    const head = this.queue[0] as Stroke;
    const barrier = this.barriers.get(head);
    if (barrier || (head.action && !mode.verbatim)) {
      this.queue.shift();
      if (barrier) barrier();
      else if (head.action) this.wait(this.host.run(head.action, this.takePrefix(), head));
      return;
    }

    const settings = this.host.settings();
    const key = meaning(head, mode, this.root(mode), settings.langmap);
    const digit = mode.counts && /^\d$/.test(key);
    const ignored = head.from === 'user' && !this.count && mode.ignores?.(key);
    const found: Match = ignored || (digit && this.count) ? { keys: [], walked: 0 } : this.find(mode);

    if (found.open && !expired) {
      this.pending = found.open.keys;
      this.pendingIn = mode;
      // A key that names a mark or a register is waited for however long it takes.
      const patient = found.open.wantsAny && !found.binding && !mode.typing;
      if (!patient && settings.timeout < Infinity) this.timer = setTimeout(() => this.flush(), settings.timeout);
      return;
    }
    // Escape cancels what is half typed before it means anything else.
    const cancelled = key === ESCAPE && (this.count || this.register) ? 1 : found.escaped ? found.walked + 1 : 0;
    if (cancelled && !mode.typing) {
      const keys = this.queue.slice(0, cancelled).map((stroke) => stroke.key);
      this.take(keys, mode);
      return void this.takePrefix();
    }
    if (found.binding) {
      this.take(found.keys, mode);
      return this.apply(found.binding, found, head, mode);
    }

    this.take([key], mode);
    if (digit && !ignored && (this.count || key !== '0')) {
      this.count = String(Math.min(Number(this.count + key), settings.countlimit));
    } else {
      this.takePrefix();
      // The start of a sequence that led nowhere is ours all the same.
      if (found.walked === 0 || mode.typing || mode.onKey) this.deliver(head, key, mode);
    }
  }

  private take(keys: Key[], mode: Mode): void {
    const strokes = this.queue.splice(0, keys.length);
    const typed = keys.filter((_, index) => strokes[index]?.from === 'user');
    if (typed.length > 0) this.host.typed?.(typed, mode);
  }

  private apply(binding: Binding, found: Match, cause: Stroke, mode: Mode): void {
    const strokes = expand(binding, found, cause, this.count);
    if ((cause.depth ?? 0) >= this.host.settings().maxmapdepth || this.queue.length + strokes.length > QUEUE_LIMIT) {
      this.abort();
      this.host.failed(found.keys.join(''), true);
      return;
    }
    if (mentionsCount(binding) || strokes.length === 0) this.count = '';
    if (!cause.depth) this.host.mapped?.(strokes, this.prefix(), mode);
    this.queue = strokes.concat(this.queue);
  }

  private deliver(stroke: Stroke, key: Key, mode: Mode): void {
    if (mode.onKey && mode.onKey(mode.typing ? stroke : { ...stroke, key }) !== false) return;
    if (stroke === this.live) this.live = undefined;
    else this.wait(this.host.replay(stroke));
  }

  private wait(result: unknown): void {
    if (result instanceof Promise) this.hold(result);
  }

  private prefix(): Prefix {
    return { count: Number(this.count) || undefined, register: this.register };
  }

  private takePrefix(): Prefix {
    const prefix = this.prefix();
    this.count = '';
    this.register = undefined;
    return prefix;
  }
}
