import { expandMapping, mentionsCount } from './expand';
import { effectiveKey, type Langmap, type MappingMatch, matchMappings } from './match';
import type { Mode } from './mode';
import { KeyQueue } from './queue';
import type { TrieCursor } from './trie';
import { type Action, ESCAPE, type Key, type KeyBinding, type MapMode, type Stroke } from './types';

export interface EngineSettings {
  /** Milliseconds after which an unfinished sequence is given up, or Infinity. */
  timeout: number;
  maxmapdepth: number;
  countlimit: number;
  langmap: Langmap;
}

/** The count and register typed before a command. */
export interface CommandPrefix {
  count?: number;
  register?: string;
}

/** What the engine needs from its surroundings, and the events that it reports. */
export interface EngineHost {
  settings(): EngineSettings;
  /** The mode below the stack. */
  baseMode(): Mode;
  mappings(mode: MapMode, builtinOnly: boolean): TrieCursor;
  /** Later keys wait until a returned promise settles. */
  run(action: Action, prefix: CommandPrefix, stroke: Stroke): unknown;
  /** Simulates a key that belongs to the page, but whose real event has ended or never existed. */
  replay(stroke: Stroke): unknown;
  /** Keys of a typing mode were waiting for the rest of a mapping when that mode ended. */
  onModeEndedWithPendingKeys?(strokes: Stroke[], mode: Mode): unknown;
  /** Reports an error. `runaway` means that a mapping expanded without end, and `error` is then its keys. */
  failed(error: unknown, runaway?: boolean): void;
  /** Keys that the user typed have been processed. */
  onKeysTyped?(keys: Key[], mode: Mode): void;
  /** A mapping is about to run. Not called for a mapping that another mapping triggered. */
  onMappingStart?(strokes: Stroke[], prefix: CommandPrefix, mode: Mode): void;
  /** The mode or the pending keys may have changed. */
  changed?(): void;
}

/** A count or a register that no command follows is forgotten after this long. */
const PREFIX_TIMEOUT_MS = 5000;
const MAX_QUEUE_LENGTH = 200_000;
/** After this many steps the engine yields, so that the page stays responsive and Escape can interrupt. */
const STEPS_PER_TASK = 2000;

/** Turns the waiting keys into actions, by the mappings of the present mode. */
export class Engine extends KeyQueue {
  /** The keys of a sequence that is not complete yet. */
  pending: Key[] = [];
  count = '';
  register: string | undefined;

  readonly #stack: Mode[] = [];
  #timer: ReturnType<typeof setTimeout> | undefined;
  #isProcessing = false;
  /** The mode in which the pending keys were typed. */
  #pendingMode: Mode | undefined;
  /** The stroke whose keyboard event is being dispatched right now. Cleared if the stroke is passed to the page. */
  #dispatchingStroke: Stroke | undefined;
  readonly #host: EngineHost;

  constructor(host: EngineHost) {
    super();
    this.#host = host;
  }

  get mode(): Mode {
    return this.#stack.at(-1) ?? this.#host.baseMode();
  }

  /** True if no sequence is partly typed, no key is queued, and the mode stack is empty. */
  get idle(): boolean {
    return !this.held && this.queue.length + this.#stack.length === 0 && !this.count && !this.register;
  }

  /** Handles a key from the keyboard. Returns false if the key should go to the page. */
  press(stroke: Stroke): boolean {
    this.#dispatchingStroke = stroke;
    this.queue.push(stroke);
    this.processQueue();
    const consumed = this.#dispatchingStroke === stroke;
    this.#dispatchingStroke = undefined;
    return consumed;
  }

  /** Drops what mappings and macros have queued. What the user typed stays. */
  abort(): void {
    this.drain((stroke) => stroke.from !== 'user');
    this.#takePrefix();
  }

  /** Forgets every waiting key, and stops waiting for anything. */
  cancel(): void {
    this.drain();
    this.#takePrefix();
    this.holds.clear();
    for (const mode of this.#stack.toReversed()) mode.onCancel?.();
    this.processQueue();
  }

  /** Ends an unfinished sequence, as its time-out does. */
  flush(): void {
    if (this.pending.length) this.processQueue(true);
  }

  /** Like `flush`, but only in a typing mode. Pending text must be typed before anything else happens to its field. */
  flushText(): void {
    if (this.#pendingMode?.typing) this.flush();
  }

  /** Forgets a count, a register and an unfinished sequence. Pending text is typed instead. */
  dropUnfinished(): void {
    this.flushText();
    if (this.held || this.#isProcessing || !(this.count || this.register || this.pending.length)) return;
    this.queue.splice(0, this.pending.length);
    this.#takePrefix();
    this.processQueue();
  }

  /** Keeps an unfinished sequence from timing out. */
  linger(): void {
    if (!this.mode.typing && !this.#matchQueue(this.mode).binding) clearTimeout(this.#timer);
  }

  /** Enters a mode, and returns the function that leaves it. */
  push(mode: Mode): () => void {
    this.#stack.push(mode);
    // Without this, `onKeysWaiting` is never called for a mode that no key entered, as with remote control.
    if (mode.onKeysWaiting) queueMicrotask(() => this.processQueue());
    this.#host.changed?.();
    return () => {
      const index = this.#stack.lastIndexOf(mode);
      if (index >= 0) this.#stack.splice(index, 1);
      this.#host.changed?.();
    };
  }

  protected processQueue(timedOut = false): void {
    if (this.#isProcessing) return;
    this.#isProcessing = true;
    clearTimeout(this.#timer);
    if (this.pending.length > 0 && this.#pendingMode?.typing && this.#pendingMode !== this.mode)
      this.#holdIfPromise(
        this.#host.onModeEndedWithPendingKeys?.(this.queue.splice(0, this.pending.length), this.#pendingMode),
      );
    this.pending = [];
    for (let steps = 1; this.#canStep; steps++) {
      try {
        this.#step(timedOut);
      } catch (error) {
        this.fail(error);
      }
      timedOut = false;
      if (steps === STEPS_PER_TASK) this.hold(new Promise((resolve) => setTimeout(resolve)));
    }
    this.#isProcessing = false;
    if (!this.held) this.#stack.at(-1)?.onKeysWaiting?.();
    if (!this.held) {
      for (const listener of this.onRelease.splice(0)) listener();
      if (this.queue.length === 0 && (this.count || this.register))
        this.#timer = setTimeout(() => this.dropUnfinished(), PREFIX_TIMEOUT_MS);
    }
    this.#host.changed?.();
  }

  protected fail(error: unknown): void {
    this.abort();
    this.#host.failed(error);
  }

  get #canStep(): boolean {
    const head = this.queue[0];
    if (!head || this.held || this.pending.length) return false;
    return !this.#stack.at(-1)?.onKeysWaiting || this.nestedRuns.has(head);
  }

  #mappingRoot(mode: Mode): TrieCursor {
    return mode.maps ? this.#host.mappings(mode.maps, !!this.queue[0]?.noremap) : [];
  }

  #matchQueue(mode: Mode): MappingMatch {
    return matchMappings(this.queue, mode, this.#mappingRoot(mode), this.#host.settings().langmap);
  }

  /** Processes the head of the queue. */
  #step(timedOut: boolean): void {
    const { mode } = this;
    const head = this.queue[0] as Stroke;
    const endedRun = this.nestedRuns.get(head);
    if (endedRun || (head.action && !mode.verbatim)) {
      this.queue.shift();
      if (endedRun) endedRun.finish();
      else if (head.action) this.#holdIfPromise(this.#host.run(head.action, this.#takePrefix(), head));
      return;
    }

    const settings = this.#host.settings();
    const key = effectiveKey(head, mode, this.#mappingRoot(mode), settings.langmap);
    const digit = mode.counts && /^\d$/.test(key);
    const ignored = mode.unmappable?.includes(key) || (head.from === 'user' && !this.count && mode.ignores?.(key));
    const found: MappingMatch =
      ignored || (digit && this.count) ? { keys: [], prefixLength: 0 } : this.#matchQueue(mode);

    const isOurs = found.binding ?? found.incomplete ?? (digit && !ignored);
    if (head.repeat && mode.limitsRepeats && isOurs && !found.binding?.holdable) return void this.queue.shift();
    if (found.incomplete && !timedOut) {
      this.pending = found.incomplete.keys;
      this.#pendingMode = mode;
      // There is no time-out while waiting for a key that names a mark or a register.
      const hasNoTimeout = found.incomplete.wantsAny && !found.binding && !mode.typing;
      if (!hasNoTimeout && settings.timeout < Infinity) this.#timer = setTimeout(() => this.flush(), settings.timeout);
      return;
    }
    // If a count, a register or a sequence is partly typed, Escape only cancels that.
    const cancelledLength =
      key === ESCAPE && (this.count || this.register) ? 1 : found.escaped ? found.prefixLength + 1 : 0;
    if (cancelledLength && !mode.typing) {
      const keys = this.queue.slice(0, cancelledLength).map((stroke) => stroke.key);
      this.#consumeKeys(keys, mode);
      return void this.#takePrefix();
    }
    if (found.binding) {
      this.#consumeKeys(found.keys, mode);
      return this.#applyMapping(found.binding, found, head, mode);
    }

    this.#consumeKeys([key], mode);
    if (digit && !ignored && (this.count || key !== '0')) {
      this.count = String(Math.min(Number(this.count + key), settings.countlimit));
    } else {
      this.#takePrefix();
      // A key that began a sequence is kept from the page, even if the sequence then matched no mapping.
      if (found.prefixLength === 0 || mode.typing || mode.onKey) this.#deliverUnmappedKey(head, key, mode);
    }
  }

  #consumeKeys(keys: Key[], mode: Mode): void {
    const strokes = this.queue.splice(0, keys.length);
    const typed = keys.filter((_, index) => strokes[index]?.from === 'user');
    if (typed.length) this.#host.onKeysTyped?.(typed, mode);
  }

  #applyMapping(binding: KeyBinding, found: MappingMatch, cause: Stroke, mode: Mode): void {
    const strokes = expandMapping(binding, found, cause, this.count);
    if (
      (cause.depth ?? 0) >= this.#host.settings().maxmapdepth ||
      this.queue.length + strokes.length > MAX_QUEUE_LENGTH
    ) {
      this.abort();
      this.#host.failed(found.keys.join(''), true);
      return;
    }
    if (mentionsCount(binding) || strokes.length === 0) this.count = '';
    if (!cause.depth) this.#host.onMappingStart?.(strokes, this.#prefix(), mode);
    this.queue = strokes.concat(this.queue);
  }

  #deliverUnmappedKey(stroke: Stroke, key: Key, mode: Mode): void {
    if (mode.onKey && mode.onKey(mode.typing ? stroke : { ...stroke, key }) !== false) return;
    if (stroke === this.#dispatchingStroke) this.#dispatchingStroke = undefined;
    else this.#holdIfPromise(this.#host.replay(stroke));
  }

  #holdIfPromise(result: unknown): void {
    if (result instanceof Promise) this.hold(result);
  }

  #prefix(): CommandPrefix {
    return { count: Number(this.count) || undefined, register: this.register };
  }

  #takePrefix(): CommandPrefix {
    const prefix = this.#prefix();
    this.count = '';
    this.register = undefined;
    return prefix;
  }
}
