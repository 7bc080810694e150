import type { readForPage } from '@/lib/core/dispatch/registers.background';
import type { run } from '@/lib/core/dispatch/run.background';
import type { MethodsOf } from '@/lib/core/frame/chunk';
import { isMac } from '@/lib/core/frame/dom.frame';
import { element } from '@/lib/core/frame/surface.frame';
import { messageOf } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { strokeOf } from '@/lib/core/keys/from-event';
import { ESCAPE, type Stroke, textOfStroke } from '@/lib/core/keys/types';
import type { relay } from '@/lib/core/messaging/frames.background';
import type { Remote } from '@/lib/core/messaging/protocol';
import { insist, notify } from '@/lib/core/messaging/send';
import { within } from '@/lib/core/messaging/timing';
import { Completions } from './completions.overlay';
import type { readHistory } from './history.background';
import type { Line } from './line';
import { type Browsing, LineEditor } from './line-editor';
import { ListView } from './list.overlay';
import type { OverlayChunk } from './overlay.frame';
import type { Panels } from './panels.overlay';
import { Recall } from './recall';

/** Showing the overlay anew takes its focus away for a moment. */
const REFOCUSING = 30;

interface Opening {
  editor: LineEditor;
  completions: Completions;
  recall?: Recall;
  /** The frame that asked. */
  caller: number;
}

/** The command line in the overlay. */
export class CommandLine implements Line {
  private readonly prompt = element('span', 'prompt');
  private readonly input = element('input');
  private readonly view = new ListView(this.input, (index) => this.opening?.completions.click(index));
  private readonly box = element('section', 'panel line');
  private opening: Opening | undefined;
  /** Keys typed here before the page has sent the last of its own. */
  private early: Stroke[] | undefined;
  /** Keys that the top frame got meanwhile, as the focus passed through it from a subframe. */
  private readonly passing: Stroke[] = [];
  /** A character that was left to the input element, and is not in it yet. */
  private untyped: Stroke | undefined;

  constructor(
    private readonly inFrame: (target: number) => Remote<MethodsOf<OverlayChunk>>,
    private readonly panels: Panels,
  ) {
    const { input, view, box } = this;
    Object.assign(input, {
      spellcheck: false,
      autocomplete: 'off',
      autocapitalize: 'off',
      ariaLabel: t('overlay.label'),
    });
    box.append(element('label', '', this.prompt, input), view.preview, view.list, view.footer);
    box.hidden = true;
    document.body.append(box);
    this.listen();
  }

  async open({ request, strokes }: Parameters<Line['open']>[0], caller = 0): Promise<boolean> {
    this.early = [];
    this.prompt.textContent = this.prompt.dataset.prompt = request.prompt;
    const editor: LineEditor = new LineEditor(this.input, request, {
      changed: (event) => void this.inFrame(caller).changed(event),
      finished: (event) => void this.finished(opening, event),
      edited() {
        opening.recall = undefined;
        opening.completions.refresh();
      },
      browse: (action) => this.browse(opening, action),
      register: (name) => insist<typeof readForPage>('register.read', name),
      run: runLine,
      failed: (error, runaway) =>
        this.panels.showNotice({
          level: 'error',
          text: runaway ? t('keys.runaway', { keys: String(error) }) : messageOf(error),
        }),
    });
    const opening: Opening = (this.opening = { editor, completions: new Completions(editor, this.view), caller });
    opening.completions.clear();
    opening.completions.refresh();
    await editor.feed(strokes);
    this.box.hidden = editor.done;
    if (!editor.done) this.panels.clear();
    return editor.done;
  }

  async focus(): Promise<void> {
    this.input.focus();
    if (!document.hasFocus())
      await within(100, new Promise((resolve) => addEventListener('focus', resolve, { once: true })));
    this.input.focus();
  }

  async feed(strokes: Stroke[]): Promise<void> {
    const all = [...strokes, ...this.passing.splice(0), ...(this.early ?? [])];
    this.early = undefined;
    await this.opening?.editor.feed(all);
  }

  /** Takes a key from the top frame, for a subframe's line. */
  async forward(stroke: Stroke): Promise<void> {
    if (this.early) this.passing.push(stroke);
    else await this.feed([stroke]);
  }

  close(): Promise<Stroke[]> {
    // An input method would otherwise go on taking the keys.
    this.input.blur();
    this.box.hidden = true;
    this.opening?.completions.clear();
    const waiting = [...this.passing.splice(0), ...(this.early?.splice(0) ?? [])];
    return Promise.resolve([...(this.opening?.editor.close() ?? []), ...waiting]);
  }

  private get editing(): Opening | undefined {
    return this.box.hidden || this.opening?.editor.done ? undefined : this.opening;
  }

  private listen(): void {
    const { input, box } = this;
    input.addEventListener('input', () => {
      this.untyped = undefined;
      this.opening?.editor.edited();
    });
    addEventListener('keydown', (event) => {
      const stroke = event.isTrusted ? strokeOf(event, isMac()) : undefined;
      const taken = stroke && (this.early ? this.early.push(stroke) : this.opening?.editor.press(stroke));
      if (taken) event.preventDefault();
      this.untyped = stroke && !taken && textOfStroke(stroke) ? stroke : undefined;
    });
    addEventListener('mousedown', (event) => {
      if (event.target === input) return;
      event.preventDefault();
      if (!box.contains(event.target as Node)) this.opening?.editor.press({ key: ESCAPE, from: 'user', noremap: true });
    });
    addEventListener('focus', () => this.editing && input.focus());
    addEventListener('blur', () => {
      // Firefox drops a key's character if the page takes the focus just after its `keydown`.
      if (this.untyped) void this.editing?.editor.feed([{ ...this.untyped, noremap: true }]);
      this.untyped = undefined;
      setTimeout(() => this.editing && !document.hasFocus() && void this.inFrame(0).reclaim(), REFOCUSING);
    });
    // The page has thrown this frame away, along with the rest of its DOM.
    addEventListener('pagehide', ({ persisted }) => {
      const { editing } = this;
      if (persisted || !editing) return;
      const event = { id: editing.editor.request.id, text: editing.editor.text.value };
      notify<typeof relay>('frame.relay', {
        target: editing.caller,
        chunk: 'overlay',
        name: 'interrupted',
        input: event,
      });
    });
  }

  private async finished(opening: Opening, event: { id: number; text?: string }): Promise<void> {
    if ((await this.inFrame(opening.caller).finished(event)) || opening !== this.opening) return;
    // The frame that asked has gone, so nobody else will give the page its keys back.
    await this.inFrame(0).setModal(false);
    await this.inFrame(0).stopForwarding();
    await this.close();
    if (event.text && opening.editor.request.prompt === ':') await runLine(event.text, true);
  }

  private async browse(opening: Opening, action: Browsing): Promise<void> {
    const { completions, editor } = opening;
    if (action === 'up') action = completions.selected >= 0 ? 'previous' : 'older';
    if (action === 'down') action = opening.recall?.away ? 'newer' : 'next';
    if (action === 'older' || action === 'newer') {
      opening.recall ??= new Recall(
        await insist<typeof readHistory>('line.history', editor.request.prompt),
        editor.text.value,
      );
      editor.offer(opening.recall.step(action === 'older' ? 1 : -1));
      return opening.recall.away ? completions.clear() : completions.refresh();
    }
    opening.recall = undefined;
    if (action === 'complete' || action === 'complete-back')
      return completions.complete(action === 'complete' ? 1 : -1);
    const by = action.startsWith('next') ? 1 : -1;
    return action.endsWith('page') ? completions.page(by) : completions.step(by);
  }
}

function runLine(line: string, typed = false): Promise<boolean> {
  return insist<typeof run>('ex.run', { id: Math.random(), line, typed });
}
