import type { InvocationOf } from '@/lib/core/ex/command';
import { fail } from '@/lib/core/i18n/errors';
import { findAbbreviation } from '@/lib/core/keys/abbreviation';
import { Engine } from '@/lib/core/keys/engine';
import type { Mode } from '@/lib/core/keys/mode';
import { protectText } from '@/lib/core/keys/protected-text';
import { type Action, ENTER, ESCAPE, type Stroke, textOfStroke } from '@/lib/core/keys/types';
import type { LineEvents, LineRequest } from './line';
import { LineText, protectJavascriptScheme, splitAt, splitFirst, splitLast } from './line-text';
import type { cedit } from './overlay.commands';

type EditAction = InvocationOf<typeof cedit>['args']['action'];
const ROW_KEY_ACTIONS = ['open-tab', 'open-background', 'delete', 'undo', 'copy', 'edit', 'mark', 'mark-all'] as const;
/** The `:cedit` actions on the rows of a list. */
export type RowKeyAction = (typeof ROW_KEY_ACTIONS)[number];
/** The `:cedit` actions that move through the completions or the history. */
export type BrowseAction = Exclude<EditAction, `delete-${string}` | 'register' | RowKeyAction>;

const isRowKeyAction = (action: EditAction): action is RowKeyAction => ROW_KEY_ACTIONS.some((each) => each === action);

/** The time that each key takes grows with the length of the line. */
const MAX_LINE_LENGTH = 100_000;

/** The operations that differ between the overlay's command line and the plain command line in the page. */
interface LineEditorHost extends LineEvents {
  browse?(action: BrowseAction): Promise<void>;
  actOnRow?(action: RowKeyAction): Promise<void>;
  /** Called on Enter. If it returns a promise, it has taken the key, and the line does not run as it is. */
  submit?(): Promise<void> | undefined;
  readRegister(name: string): Promise<string>;
  /** Called after the text has been edited. */
  edited?(): void;
  /** Called after an edit, and after a completion or a history entry has been put in the line. */
  textChanged?(): void;
  /** Runs an Ex command from the right side of a mapping. */
  run(line: string): Promise<unknown>;
  failed(error: unknown, runaway?: boolean): void;
}

/**
 * Applies keys, mappings and abbreviations to an input element. Each opening of the command line has its own editor.
 */
export class LineEditor {
  done = false;
  readonly text: LineText;
  private readonly engine: Engine;
  /** Set while the page may still hold earlier keys. `position` is where they belong in the engine's queue. */
  private pause: { position: number; end(): void } | undefined;
  private readonly finishing = Promise.withResolvers<void>();

  constructor(
    private readonly input: HTMLInputElement,
    readonly request: LineRequest,
    private readonly host: LineEditorHost,
  ) {
    const { mappings, builtin, settings } = request.keys;
    const mode: Mode = { name: 'cmdline', maps: 'c', typing: true, onKey: (stroke) => this.handleKey(stroke) };
    this.engine = new Engine({
      // The request arrives in a message, and serializing a message loses a timeout of Infinity.
      settings: () => ({ ...settings, timeout: settings.timeout ?? Infinity }),
      baseMode: () => mode,
      mappings: (_, builtinOnly) => (builtinOnly ? builtin : mappings),
      run: (action) => this.run(action),
      replay: (stroke) => this.replay(stroke),
      failed: (error, runaway) => host.failed(error, runaway),
    });
    this.text = new LineText(input);
    this.text.setText(request.text);
  }

  /** Whether rows are listed under the line. */
  get hasList(): boolean {
    return this.request.prompt === ':' || !!this.request.choices;
  }

  /** Handles a key from the keyboard. Returns false if the input element should handle the key instead. */
  press(stroke: Stroke): boolean {
    return this.engine.press(stroke);
  }

  /** Makes keys from the keyboard wait until the next `feed`, which brings those that were typed before them. */
  waitForEarlierKeys(): void {
    const position = this.engine.waiting.length;
    this.engine.hold(new Promise<void>((end) => (this.pause = { position, end })));
  }

  /** Queues strokes, and resolves when they have been handled. */
  feed(strokes: Stroke[]): Promise<void> {
    const { engine, pause } = this;
    this.pause = undefined;
    engine.append(pause ? engine.drain().toSpliced(pause.position, 0, ...strokes) : strokes);
    pause?.end();
    return Promise.race([engine.whenReleased(), this.finishing.promise]);
  }

  /** Returns the strokes that arrived after the line was submitted or cancelled. */
  close(): Stroke[] {
    return this.engine.drain();
  }

  /** Call this on each `input` event. */
  edited(): void {
    this.host.edited?.();
    this.notifyChanged();
  }

  /**
   * Puts a completion or a history entry in the line. This does not count as an edit, so the list that the text came
   * from stays as it is.
   */
  showSuggestion(before: string, after = ''): void {
    this.text.setText(before, after);
    this.notifyChanged();
  }

  /** Submits a text, or cancels the line if there is none. */
  finish(text: string | undefined, choice?: number): void {
    this.done = true;
    this.finishing.resolve();
    // Later keys are the page's. They stay in the queue until `close` returns them.
    this.engine.hold(new Promise(() => undefined));
    this.host.finished({ id: this.request.id, text, choice });
  }

  /** Fails if the line would become too long with this text in place of the selection. */
  checkRoomFor({ length }: string): void {
    const { value, selectionStart, selectionEnd } = this.input;
    const kept = value.length - ((selectionEnd ?? 0) - (selectionStart ?? 0));
    if (kept + length > MAX_LINE_LENGTH)
      fail('overlay.tooLong', { limit: MAX_LINE_LENGTH.toLocaleString(), length: length.toLocaleString() });
  }

  private notifyChanged(): void {
    this.host.textChanged?.();
    if (this.request.watch) this.host.changed({ id: this.request.id, text: this.input.value });
  }

  private handleKey(stroke: Stroke): boolean {
    const { request, text } = this;
    const { before, after } = text.aroundSelection;
    const abbreviation =
      stroke.key !== ESCAPE &&
      request.prompt === ':' &&
      findAbbreviation(before, stroke, (word) => request.keys.abbreviations[`c${word}`]);
    if (abbreviation) {
      this.edit(before.slice(0, -abbreviation.length), after);
      this.engine.prepend(abbreviation.strokes);
    } else if (stroke.key === ENTER) {
      const submitting = this.host.submit?.();
      if (submitting) this.engine.hold(submitting);
      else this.finish(text.value);
    } else if (
      stroke.key === ESCAPE ||
      (stroke.key === '<C-c>' && !text.hasSelection) ||
      (stroke.key === '<BS>' && !text.value)
    ) {
      this.finish(undefined);
    } else {
      return false;
    }
    return true;
  }

  private edit(before: string, after: string): void {
    this.text.setText(before, after);
    this.edited();
  }

  private insert(inserted: string, protect: (text: string) => string = String): void {
    this.checkRoomFor(inserted);
    const { before, after } = this.text.aroundSelection;
    this.edit(before + protect(inserted), after);
  }

  private run({ ex, page }: Action): unknown {
    if (page?.command !== 'cedit') return this.host.run(ex);
    const { action } = page.args as InvocationOf<typeof cedit>['args'];
    const { before, after } = this.text.aroundSelection;
    switch (action) {
      case 'delete-to-start':
        return this.edit('', after);
      case 'delete-to-end':
        return this.edit(before, '');
      case 'delete-word':
        return this.edit(this.text.hasSelection ? before : splitLast(before, 'word')[0], after);
      case 'register':
        return this.promptForRegister();
      default:
        return isRowKeyAction(action) ? this.host.actOnRow?.(action) : this.host.browse?.(action);
    }
  }

  /**
   * Waits for a register's name, then inserts the register. This is a mode rather than a two-key mapping, because a
   * mapping would time out.
   */
  private promptForRegister(): void {
    const leave = this.engine.push({
      name: 'register',
      onKey: ({ key }) => {
        leave();
        if (key === ESCAPE) return;
        // Only the `:` register is known to hold the user's own text. Any other register may hold text from a page.
        this.engine.hold(
          this.host.readRegister(key).then((content) => this.insert(content, key === ':' ? String : protectText)),
        );
      },
    });
  }

  /** Emulates what the input element would have done if it had received the key directly. */
  private replay(stroke: Stroke): unknown {
    const { text } = this;
    const { before, after } = text.aroundSelection;
    const typed = textOfStroke(stroke);
    if (typed) return this.insert(typed);
    const unit = /^<[CA]-/.test(stroke.key) ? 'word' : 'character';
    const moveAfter = (start: string): void => text.setText(...splitAt(text.value, [...start].length));
    const upToEnd = text.value.slice(0, text.value.length - after.length);
    switch (stroke.key.replace(/^<[CAM]-/, '<')) {
      case '<Left>':
        return moveAfter(text.hasSelection ? before : splitLast(before, unit)[0]);
      case '<Right>':
        return moveAfter(text.hasSelection ? upToEnd : before + splitFirst(after, unit)[0]);
      case '<Home>':
        return moveAfter('');
      case '<End>':
        return moveAfter(text.value);
      case '<BS>':
        return this.edit(text.hasSelection ? before : splitLast(before, unit)[0], after);
      case '<Del>':
        return this.edit(before, text.hasSelection ? after : splitFirst(after, unit)[1]);
    }
    if (/^<[CM]-a>$/.test(stroke.key)) return this.input.select();
    if (/^<([CM]-v|S-Insert)>$/.test(stroke.key))
      return this.host.readRegister('+').then((content) => this.insert(content, protectJavascriptScheme));
  }
}
