import type { InvocationOf } from '@/lib/ex/command';
import { abbreviate } from '@/lib/keys/abbreviation';
import { Engine } from '@/lib/keys/engine';
import { reveal } from '@/lib/keys/literal';
import type { Mode } from '@/lib/keys/mode';
import { type Action, ENTER, ESCAPE, type Stroke, textOfStroke } from '@/lib/keys/types';
import type { LineEvents, LineRequest } from './line';
import type { cedit } from './overlay.commands';

/** What differs between the overlay's command line and the plain one in the page. */
export interface EditorHost extends LineEvents {
  /** Steps through the completions. */
  complete?(by: 1 | -1): Promise<void>;
  /** The text was edited. */
  edited?(): void;
  /** Runs a command that a mapping holds. */
  run(line: string): Promise<unknown>;
  failed(error: unknown, runaway?: boolean): void;
}

/** One opening of the command line: its keys, mappings and abbreviations, at work on an input element. */
export class LineEditor {
  done = false;
  private readonly engine: Engine;
  private readonly leftovers: Stroke[] = [];
  /** The line with page text still protected, for as long as only mappings and macros have added to it. */
  private guarded: string;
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
    this.guarded = request.text;
    input.value = reveal(request.text);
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
    if (this.request.watch) this.host.changed({ id: this.request.id, text: this.input.value });
  }

  private key(stroke: Stroke): boolean {
    const { input, request } = this;
    const caret = input.selectionStart ?? 0;
    const found =
      stroke.key !== ESCAPE &&
      request.prompt === ':' &&
      abbreviate(input.value.slice(0, caret), stroke, (text) => request.keys.abbreviations[`c${text}`]);
    if (found) {
      this.replace(caret - found.length, caret, '');
      this.engine.prepend(found.strokes);
    } else if (stroke.key === ENTER) {
      this.finish(reveal(this.guarded) === input.value ? this.guarded : input.value);
    } else if (stroke.key === ESCAPE || (stroke.key === '<BS>' && !input.value)) {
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

  private replace(start: number, end: number, text: string): void {
    const characters = [...this.guarded];
    const upTo = (index: number): number => [...this.input.value.slice(0, index)].length;
    const inStep = reveal(this.guarded) === this.input.value;
    if (inStep) this.guarded = characters.slice(0, upTo(start)).join('') + text + characters.slice(upTo(end)).join('');
    this.input.setRangeText(reveal(text), start, end, 'end');
    this.edited();
  }

  private run({ ex, page }: Action): unknown {
    if (page?.command !== 'cedit') return this.host.run(ex);
    const { action } = page.args as InvocationOf<typeof cedit>['args'];
    if (action === 'delete-to-start') return this.replace(0, this.input.selectionEnd ?? 0, '');
    return this.host.complete?.(action === 'complete' ? 1 : -1);
  }

  /** Does what the input element would have done on the key itself. */
  private replay(stroke: Stroke): void {
    const { input } = this;
    const [start, end] = [input.selectionStart ?? 0, input.selectionEnd ?? 0];
    const before = start - ([...input.value.slice(0, start)].at(-1)?.length ?? 0);
    const after = end + ([...input.value.slice(end, end + 2)][0]?.length ?? 0);
    const text = textOfStroke(stroke);
    const caret = { '<Left>': before, '<Right>': after, '<Home>': 0, '<End>': input.value.length }[stroke.key];
    if (text) this.replace(start, end, text);
    else if (caret !== undefined) input.setSelectionRange(caret, caret);
    else if (stroke.key === '<BS>') this.replace(start < end ? start : before, end, '');
    else if (stroke.key === '<Del>') this.replace(start, start < end ? end : after, '');
  }
}
