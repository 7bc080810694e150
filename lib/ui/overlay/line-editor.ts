import type { InvocationOf } from '@/lib/core/ex/command';
import { abbreviate } from '@/lib/core/keys/abbreviation';
import { Engine } from '@/lib/core/keys/engine';
import { protect } from '@/lib/core/keys/literal';
import type { Mode } from '@/lib/core/keys/mode';
import { type Action, ENTER, ESCAPE, type Stroke, textOfStroke } from '@/lib/core/keys/types';
import type { LineEvents, LineRequest } from './line';
import { LineText, pasted, splitAt, splitFirst, splitLast } from './line-text';
import type { cedit } from './overlay.commands';

type EditAction = InvocationOf<typeof cedit>['args']['action'];
/** The actions that go through completions or the history. */
export type Browsing = Exclude<EditAction, `delete-${string}` | 'register'>;

/** What differs between the overlay's command line and the plain one in the page. */
export interface EditorHost extends LineEvents {
  browse?(action: Browsing): Promise<void>;
  register(name: string): Promise<string>;
  /** The text was edited. */
  edited?(): void;
  /** Runs a command that a mapping holds. */
  run(line: string): Promise<unknown>;
  failed(error: unknown, runaway?: boolean): void;
}

/** One opening of the command line: its keys, mappings and abbreviations, at work on an input element. */
export class LineEditor {
  done = false;
  readonly text: LineText;
  private readonly engine: Engine;
  private readonly leftovers: Stroke[] = [];
  private whenIdle: (() => void)[] = [];

  constructor(
    private readonly input: HTMLInputElement,
    readonly request: LineRequest,
    private readonly host: EditorHost,
  ) {
    const { mappings, builtin, settings } = request.keys;
    const mode: Mode = { name: 'cmdline', maps: 'c', typing: true, onKey: (stroke) => this.key(stroke) };
    this.engine = new Engine({
      // Infinity does not survive a message.
      settings: () => ({ ...settings, timeout: settings.timeout ?? Infinity }),
      baseMode: () => mode,
      mappings: (_, builtinOnly) => (builtinOnly ? builtin : mappings),
      run: (action) => this.run(action),
      replay: (stroke) => this.replay(stroke),
      failed: (error, runaway) => host.failed(error, runaway),
      changed: () => void (this.engine.held || this.whenIdle.splice(0).forEach((resolve) => resolve())),
    });
    this.text = new LineText(input);
    this.text.put(request.text);
  }

  /** Takes a key from the keyboard. False leaves it to the input element. */
  press(stroke: Stroke): boolean {
    return this.engine.press(stroke);
  }

  /** Resolves when the strokes have been dealt with. */
  feed(strokes: Stroke[]): Promise<void> {
    const idle = new Promise<void>((resolve) => this.whenIdle.push(resolve));
    this.engine.append(strokes);
    return idle;
  }

  close(): Stroke[] {
    return this.leftovers.splice(0);
  }

  /** Call this on each `input` event. */
  edited(): void {
    this.host.edited?.();
    this.announce();
  }

  /** Shows a completion or a recalled line, which is no edit: the list that it came from stays. */
  offer(before: string, after = ''): void {
    this.text.put(before, after);
    this.announce();
  }

  private announce(): void {
    if (this.request.watch) this.host.changed({ id: this.request.id, text: this.input.value });
  }

  private key(stroke: Stroke): boolean {
    const { request, text } = this;
    const { before, after } = text.around;
    const found =
      stroke.key !== ESCAPE &&
      request.prompt === ':' &&
      abbreviate(before, stroke, (word) => request.keys.abbreviations[`c${word}`]);
    if (found) {
      this.edit(before.slice(0, -found.length), after);
      this.engine.prepend(found.strokes);
    } else if (stroke.key === ENTER) {
      this.finish(text.value);
    } else if (
      stroke.key === ESCAPE ||
      (stroke.key === '<C-c>' && !text.selected) ||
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
    this.engine.push({
      name: 'closing',
      verbatim: true,
      typing: true,
      onKey: (stroke) => void this.leftovers.push(stroke),
    });
    this.host.finished({ id: this.request.id, text });
  }

  private edit(before: string, after: string): void {
    this.text.put(before, after);
    this.edited();
  }

  private insert(inserted: string): void {
    const { before, after } = this.text.around;
    this.edit(before + inserted, after);
  }

  private run({ ex, page }: Action): unknown {
    if (page?.command !== 'cedit') return this.host.run(ex);
    const { action } = page.args as InvocationOf<typeof cedit>['args'];
    const { before, after } = this.text.around;
    switch (action) {
      case 'delete-to-start':
        return this.edit('', after);
      case 'delete-to-end':
        return this.edit(before, '');
      case 'delete-word':
        return this.edit(this.text.selected ? before : splitLast(before, 'word')[0], after);
      case 'register':
        return this.awaitRegister();
      default:
        return this.host.browse?.(action);
    }
  }

  /** A mode of its own rather than a longer mapping, so that the name is waited for however long it takes. */
  private awaitRegister(): void {
    const leave = this.engine.push({
      name: 'register',
      onKey: ({ key }) => {
        leave();
        if (key === ESCAPE) return;
        // Only the last command is known to be the user's own. Any other register may hold a page's text.
        this.engine.hold(this.host.register(key).then((held) => this.insert(key === ':' ? held : protect(held))));
      },
    });
  }

  /** Does what the input element would have done on the key itself. */
  private replay(stroke: Stroke): unknown {
    const { text } = this;
    const { before, after } = text.around;
    const typed = textOfStroke(stroke);
    if (typed) return this.insert(typed);
    const unit = /^<[CA]-/.test(stroke.key) ? 'word' : 'character';
    const moveAfter = (start: string): void => text.put(...splitAt(text.value, [...start].length));
    const upToEnd = text.value.slice(0, text.value.length - after.length);
    switch (stroke.key.replace(/^<[CAM]-/, '<')) {
      case '<Left>':
        return moveAfter(text.selected ? before : splitLast(before, unit)[0]);
      case '<Right>':
        return moveAfter(text.selected ? upToEnd : before + splitFirst(after, unit)[0]);
      case '<Home>':
        return moveAfter('');
      case '<End>':
        return moveAfter(text.value);
      case '<BS>':
        return this.edit(text.selected ? before : splitLast(before, unit)[0], after);
      case '<Del>':
        return this.edit(before, text.selected ? after : splitFirst(after, unit)[1]);
    }
    if (/^<[CM]-a>$/.test(stroke.key)) return this.input.select();
    if (/^<([CM]-v|S-Insert)>$/.test(stroke.key))
      return this.host.register('+').then((held) => this.insert(pasted(held)));
  }
}
