import { isTop } from '@/lib/core/frame/dom.frame';
import type { Frame } from '@/lib/core/frame/frame.frame';
import { unprotectText } from '@/lib/core/keys/protected-text';
import { advanceByKey } from '@/lib/core/keys/trie';
import { ENTER, ESCAPE, type Stroke, textOfStroke } from '@/lib/core/keys/types';
import { sendAndForget } from '@/lib/core/messaging/send';
import { createTaskQueue, sleep } from '@/lib/core/messaging/timing';
import type { prepareCompletions } from '@/lib/ui/completion/complete.background';
import { canReopen, reopeningKey } from './draft';
import type { addSearchToHistory } from './history.background';
import type { CommandLineUi, LineEvents, LineRequest } from './line';
import { lineKeys } from './line-keys.frame';
import { enterLineMode } from './line-mode.frame';

export interface LinePrompt {
  /** `:` is for Ex commands. Any other prompt asks for plain text. */
  prompt: string;
  text?: string;
  choices?: LineRequest['choices'];
  onChange?(text: string): void;
  /**
   * Called with the text, or with undefined if the user cancelled. If it returns a promise, later keys wait for that
   * promise.
   */
  onDone(text: string | undefined, how: { typed: boolean; choice?: number }): unknown;
}

/** Provides the two kinds of command line: the overlay's, and the plain line for pages where the overlay cannot run. */
interface CommandLineProvider {
  /** Immediately shows a placeholder bar with this prompt. Without a prompt, removes the bar. */
  setPlaceholderBar(prompt: string | undefined): void;
  createOverlayLine(remount: boolean): Promise<CommandLineUi>;
  createPlainLine(events: LineEvents): Promise<CommandLineUi>;
}

/** How many times the overlay is mounted again after the page has removed it. After that, the plain line is used. */
const MAX_REMOUNTS = 5;
/** How long to wait for a removed overlay to report the text that it held. */
const OVERLAY_REPLY_MS = 200;

/**
 * One opening of the command line, in the frame where the opening key was pressed. Later keys wait in this frame's queue
 * until the overlay has loaded, and then move to the overlay's. A line that is finished by then runs without the overlay.
 */
export class CommandLineSession implements LineEvents {
  private readonly id = Math.random();
  private readonly enqueue = createTaskQueue();
  private readonly leaveMode: () => void;
  /** The text that was in the line before the user's first key. A macro records only the text after it. */
  private initialText: string;
  /** Whether the user typed in the line or saw it, as opposed to a mapping or a macro supplying all of it. */
  private typed = false;
  private started = false;
  private line: CommandLineUi | undefined;
  private isFinished = false;
  /** The text that the line starts with when it is next opened. */
  private text: string;
  private remounts = 0;

  constructor(
    private readonly frame: Frame,
    private readonly question: LinePrompt,
    private readonly provider: CommandLineProvider,
  ) {
    this.initialText = this.text = question.text ?? '';
    this.leaveMode = enterLineMode(frame, {
      onKeysWaiting: () => this.deliverKeys(),
      onCancel: () => this.cancel(),
      keysForNextPage: () => this.keysForNextPage(),
    });
  }

  get isOpen(): boolean {
    return !this.isFinished;
  }

  interrupted({ id, text }: { id: number; text: string }): void {
    if (id !== this.id || this.isFinished) return;
    this.remounts++;
    this.text = text;
    this.started = false;
    this.deliverKeys();
  }

  changed({ id, text }: { id: number; text: string }): void {
    if (id === this.id && !this.isFinished) this.question.onChange?.(text);
  }

  finished({ id, text, choice }: Parameters<LineEvents['finished']>[0]): boolean {
    if (id === this.id && !this.isFinished) this.finish(text, choice);
    return id === this.id;
  }

  cancel(): void {
    if (this.isFinished) return;
    // These keys were typed for the line, and must not run as commands.
    this.frame.engine.takeUpcoming();
    this.finish(undefined);
  }

  private finish(text: string | undefined, choice?: number): void {
    this.isFinished = true;
    this.leaveMode();
    if (this.started) this.provider.setPlaceholderBar(undefined);
    const { frame, question, typed } = this;
    if (typed) this.recordForMacro(text);
    if (typed && text && /^[/?]$/.test(question.prompt))
      sendAndForget<typeof addSearchToHistory>('line.searched', text);
    // Only the Ex parser understands protected text, so other prompts get the text revealed.
    if (text && question.prompt !== ':') text = unprotectText(text);
    if (!this.line) return frame.hold(Promise.resolve().then(() => question.onDone(text, { typed })));
    const closing = this.enqueue(async () => {
      const strokesAfterFinish = (await this.line?.close().catch(() => undefined)) ?? [];
      frame.engine.prepend(strokesAfterFinish);
    });
    frame.hold(closing.then(() => question.onDone(text, { typed, choice })));
  }

  private recordForMacro(text: string | undefined): void {
    const rest =
      text?.startsWith(this.initialText) || text?.startsWith(unprotectText(this.initialText))
        ? [...text].slice([...this.initialText].length)
        : ['<C-u>', ...(text ?? '')];
    this.frame.record(text === undefined ? [ESCAPE] : [...rest, ENTER]);
  }

  private keysForNextPage(): Stroke[] {
    const { prompt } = this.question;
    // The overlay outlasts a subframe's page.
    if (!isTop || !canReopen(prompt)) return [];
    return [reopeningKey(this.line ? undefined : { prompt, text: this.text }), ...this.frame.engine.upcoming];
  }

  private deliverKeys(): void {
    if (!this.line && !this.question.choices && this.finishWithoutLine()) return;
    if (!this.started) {
      this.started = true;
      void this.enqueue(() => this.loadLine()).catch(() => this.cancel());
    } else if (this.line && this.frame.engine.upcoming.length > 0) {
      this.frame.hold(this.enqueue(() => this.feed()));
    }
  }

  private takeKeys(count?: number): Stroke[] {
    const strokes = this.frame.engine.takeUpcoming(count);
    for (const stroke of strokes) {
      this.typed ||= stroke.from === 'user';
      if (!this.typed) this.initialText += textOfStroke(stroke) ?? '';
    }
    return strokes;
  }

  /** Finishes the line if the waiting keys are text and then Enter or Escape, with no mapping or abbreviation to apply. */
  private finishWithoutLine(): boolean {
    const { engine, settings } = this.frame;
    const { upcoming } = engine;
    const end = upcoming.findIndex((stroke) => !textOfStroke(stroke));
    const lastKey = upcoming[end]?.key;
    if (lastKey !== ENTER && lastKey !== ESCAPE) return false;
    const hasAbbreviations = Object.keys(settings.table('abbreviations')).some((key) => key.startsWith('c'));
    const isPlain = (stroke: Stroke): boolean =>
      stroke.noremap ||
      (!hasAbbreviations && !advanceByKey(settings.mappings('c'), textOfStroke(stroke) ?? stroke.key));
    if (!upcoming.slice(0, end + 1).every(isPlain)) return false;
    const typedText = this.takeKeys(end + 1).map((stroke) => textOfStroke(stroke) ?? '');
    this.finish(lastKey === ENTER ? this.text + typedText.join('') : undefined);
    return true;
  }

  private createRequest(): LineRequest {
    const { settings } = this.frame;
    const { prompt, choices } = this.question;
    return { id: this.id, prompt, text: this.text, watch: !!this.question.onChange, choices, keys: lineKeys(settings) };
  }

  /**
   * Handles an overlay that does not answer. `remounts` is the value that `this.remounts` had when that overlay was
   * called. The overlay gets a moment to report its text through `interrupted`; otherwise the line reopens with the
   * last known text.
   */
  private async handleLostOverlay(remounts: number): Promise<void> {
    if (remounts === this.remounts) await sleep(OVERLAY_REPLY_MS);
    if (remounts === this.remounts) this.interrupted({ id: this.id, text: this.text });
  }

  private async feed(remounts = this.remounts): Promise<void> {
    if (this.isFinished) return;
    const strokes = this.takeKeys();
    await this.line?.feed(strokes).catch(() => {
      this.frame.engine.prepend(strokes);
      return this.handleLostOverlay(remounts);
    });
  }

  /** Has the worker start, and find the first rows, while the overlay loads. */
  private prepareCompletions(): void {
    const typed = this.frame.engine.upcoming.map((stroke) => textOfStroke(stroke) ?? '');
    sendAndForget<typeof prepareCompletions>('line.prepare', {
      wholeLine: this.text + typed.join(''),
      opening: this.id,
    });
  }

  private async loadLine(): Promise<void> {
    if (this.isFinished) return;
    this.provider.setPlaceholderBar(this.question.prompt);
    if (this.question.prompt === ':') this.prepareCompletions();
    const { remounts } = this;
    const tooManyRemounts = remounts > MAX_REMOUNTS;
    const overlay = tooManyRemounts
      ? undefined
      : await this.provider.createOverlayLine(remounts > 0).catch(() => undefined);
    if (this.isFinished) return;
    const opening = this.openLine(overlay, remounts).catch(() => this.cancel());
    this.frame.hold(opening);
    await opening;
  }

  /** Opens the overlay's line, or the plain line if that fails, and gives it the focus. */
  private async openLine(overlay: CommandLineUi | undefined, remounts: number): Promise<void> {
    const input = { request: this.createRequest(), strokes: this.takeKeys() };
    this.line = overlay;
    let done = await overlay?.open(input).catch(() => undefined);
    if (done === undefined || !this.line) {
      // The plain line has no list.
      if (this.question.choices) return this.cancel();
      this.provider.setPlaceholderBar(undefined);
      const plainLine = await this.provider.createPlainLine({
        changed: (event) => this.changed(event),
        finished: (event) => this.finished(event),
      });
      if (this.isFinished) return;
      this.line = plainLine;
      done = await plainLine.open(input);
    }
    if (done) return;
    // The line counts as typed from here on: the user sees it, and the keys typed into it bypass this frame.
    this.typed = true;
    await this.line.focus().then(
      () => this.feed(remounts),
      () => this.handleLostOverlay(remounts),
    );
  }
}
