import type { InvocationOf } from '@/lib/core/ex/command';
import { findAbbreviation } from '@/lib/core/keys/abbreviation';
import { Engine } from '@/lib/core/keys/engine';
import type { Mode } from '@/lib/core/keys/mode';
import { protectText } from '@/lib/core/keys/protected-text';
import { type Action, ENTER, ESCAPE, type Stroke, textOfStroke } from '@/lib/core/keys/types';
import type { LineEvents, LineRequest } from './line';
import { LineText, protectJavascriptScheme, splitAt, splitFirst, splitLast } from './line-text';
import type { cedit } from './overlay.commands';

type EditAction = InvocationOf<typeof cedit>['args']['action'];
/** The `:cedit` actions that move through the completions or the history. */
export type BrowseAction = Exclude<EditAction, `delete-${string}` | 'register'>;

/** The operations that differ between the overlay's command line and the plain command line in the page. */
interface LineEditorHost extends LineEvents {
  browse?(action: BrowseAction): Promise<void>;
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
      this.finish(text.value);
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

  private finish(text: string | undefined): void {
    this.done = true;
    this.finishing.resolve();
    // Later keys are the page's. They stay in the queue until `close` returns them.
    this.engine.hold(new Promise(() => undefined));
    this.host.finished({ id: this.request.id, text });
  }

  private edit(before: string, after: string): void {
    this.text.setText(before, after);
    this.edited();
  }

  private insert(inserted: string): void {
    const { before, after } = this.text.aroundSelection;
    this.edit(before + inserted, after);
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
        return this.host.browse?.(action);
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
          this.host.readRegister(key).then((content) => this.insert(key === ':' ? content : protectText(content))),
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
      return this.host.readRegister('+').then((content) => this.insert(protectJavascriptScheme(content)));
  }
}
