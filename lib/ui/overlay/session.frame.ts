import type { Frame } from '@/lib/core/frame/frame.frame';
import { afterPaint } from '@/lib/core/frame/slices.frame';
import { reveal } from '@/lib/core/keys/literal';
import { follow } from '@/lib/core/keys/trie';
import { ENTER, ESCAPE, type Stroke, textOfStroke } from '@/lib/core/keys/types';
import { notify } from '@/lib/core/messaging/send';
import { inTurn, sleep, within } from '@/lib/core/messaging/timing';
import type { rememberSearch } from './history.background';
import type { Line, LineEvents, LineRequest } from './line';
import { lineKeys } from './line-keys.frame';

export interface Question {
  /** `:` is for Ex commands. Any other prompt asks for plain text. */
  prompt: string;
  text?: string;
  onChange?(text: string): void;
  /** Gets the line, or nothing if it was cancelled. Later keys wait for a returned promise. */
  onDone(text: string | undefined, how: { typed: boolean }): unknown;
}

/** The ways to a command line: the overlay, and the plain line where that cannot run. */
export interface Lines {
  /** Shows at once that a line with this prompt is coming, or that none is any more. */
  herald(prompt: string | undefined): void;
  overlay(afresh: boolean): Promise<Line>;
  plain(events: LineEvents): Line;
}

/** How often the overlay comes back after the page has removed it. Then the plain line takes the keys. */
const MOST_COMEBACKS = 5;
/** How long a removed overlay's last words may take. */
const LAST_WORDS = 200;
const HERALD_PAINT = 30;

/**
 * One opening of the command line, in the frame whose key opened it. Its mode takes every key from that key on, so
 * none is lost however long the overlay takes to come. A line that is complete before then runs without it.
 */
export class Session implements LineEvents {
  /** When a key last came by way of this frame. */
  keyedAt = -Infinity;
  private readonly id = Math.random();
  private readonly turn = inTurn();
  private readonly leaveMode: () => void;
  /** Keys that no line has got yet. */
  private readonly strokes: Stroke[] = [];
  /** What stood in the line before the user's first key. A macro needs only the rest. */
  private given: string;
  private typed = false;
  private started = false;
  private line: Line | undefined;
  private over = false;
  /** The text that the line starts with when it is next opened. */
  private text: string;
  private comebacks = 0;

  constructor(
    private readonly frame: Frame,
    private readonly question: Question,
    private readonly lines: Lines,
  ) {
    this.given = this.text = question.text ?? '';
    this.leaveMode = frame.push({
      name: 'cmdline',
      verbatim: true,
      typing: true,
      unrecorded: true,
      onKey: (stroke) => this.key(stroke),
      onIdle: () => this.pump(),
    });
  }

  get open(): boolean {
    return !this.over;
  }

  interrupted({ id, text }: { id: number; text: string }): void {
    if (id !== this.id || this.over) return;
    this.comebacks++;
    [this.text, this.started] = [text, false];
    this.pump();
  }

  changed({ id, text }: { id: number; text: string }): void {
    if (id === this.id && !this.over) this.question.onChange?.(text);
  }

  finished({ id, text }: { id: number; text?: string }): boolean {
    if (id === this.id && !this.over) this.finish(text);
    return id === this.id;
  }

  cancel(): void {
    this.finished({ id: this.id });
  }

  private finish(text: string | undefined): void {
    this.over = true;
    this.leaveMode();
    if (this.started) this.lines.herald(undefined);
    const { frame, question, typed } = this;
    if (typed) this.record(text);
    if (typed && text && /^[/?]$/.test(question.prompt)) notify<typeof rememberSearch>('line.searched', text);
    // Only Ex knows what to make of protected text.
    if (text && question.prompt !== ':') text = reveal(text);
    if (!this.line) return frame.hold(Promise.resolve().then(() => question.onDone(text, { typed })));
    const closing = this.turn(async () => {
      const leftovers = (await this.line?.close().catch(() => undefined)) ?? [];
      frame.engine.prepend([...leftovers, ...this.strokes.splice(0)]);
    });
    frame.hold(closing.then(() => question.onDone(text, { typed })));
  }

  private pump(): void {
    void this.turn(() => this.deliver()).catch(() => this.cancel());
  }

  private record(text: string | undefined): void {
    const rest =
      text?.startsWith(this.given) || text?.startsWith(reveal(this.given))
        ? [...text].slice([...this.given].length)
        : ['<C-u>', ...(text ?? '')];
    this.frame.record(text === undefined ? [ESCAPE] : [...rest, ENTER]);
  }

  private key(stroke: Stroke): void {
    this.keyedAt = performance.now();
    this.typed ||= stroke.from === 'user';
    if (!this.typed) this.given += textOfStroke(stroke) ?? '';
    this.strokes.push(stroke);
    if (this.line || (stroke.key !== ENTER && stroke.key !== ESCAPE) || !this.isPlain()) return;
    const text =
      (this.question.text ?? '') +
      this.strokes
        .splice(0)
        .map((each) => textOfStroke(each) ?? '')
        .join('');
    this.finished({ id: this.id, text: stroke.key === ENTER ? text : undefined });
  }

  /** Whether the waiting keys are just text and then its end, with no mapping or abbreviation to apply. */
  private isPlain(): boolean {
    const { settings } = this.frame;
    const abbreviated = Object.keys(settings.table('abbreviations')).some((key) => key.startsWith('c'));
    return this.strokes.every((stroke, index) => {
      const text = textOfStroke(stroke);
      return (
        (!!text || index === this.strokes.length - 1) &&
        (stroke.noremap || (!abbreviated && !follow(settings.mappings('c'), text ?? stroke.key)))
      );
    });
  }

  private request(): LineRequest {
    const { settings } = this.frame;
    const { prompt } = this.question;
    return { id: this.id, prompt, text: this.text, watch: !!this.question.onChange, keys: lineKeys(settings) };
  }

  /** The overlay that came after so many comebacks does not answer. It may yet say what stood in it. */
  private async lost(comebacks: number): Promise<void> {
    if (comebacks === this.comebacks) await sleep(LAST_WORDS);
    if (comebacks === this.comebacks) this.interrupted({ id: this.id, text: this.text });
  }

  private async feed(comebacks = this.comebacks): Promise<void> {
    const strokes = this.strokes.splice(0);
    await this.line?.feed(strokes).catch(() => {
      this.strokes.unshift(...strokes);
      return this.lost(comebacks);
    });
  }

  private async deliver(): Promise<void> {
    if (this.over) return;
    if (this.started) return this.strokes.length > 0 ? this.feed() : undefined;
    this.started = true;
    this.lines.herald(this.question.prompt);
    // Making or showing the iframe would hold up the herald's first paint.
    await within(HERALD_PAINT, afterPaint());
    if (this.over) return;
    const { comebacks } = this;
    const givenUp = comebacks > MOST_COMEBACKS;
    const overlay = givenUp ? undefined : await this.lines.overlay(comebacks > 0).catch(() => undefined);
    if (this.over) return;
    const input = { request: this.request(), strokes: this.strokes.splice(0) };
    this.line = overlay;
    let done = await overlay?.open(input).catch(() => undefined);
    if (done === undefined || !this.line) {
      this.lines.herald(undefined);
      this.line = this.lines.plain({
        changed: (event) => this.changed(event),
        finished: (event) => this.finished(event),
      });
      done = await this.line.open(input);
    }
    if (done) return;
    // From here on the user sees the line, and what they type into it never passes through this frame.
    this.typed = true;
    await this.line.focus().then(
      () => this.feed(comebacks),
      () => this.lost(comebacks),
    );
  }
}
