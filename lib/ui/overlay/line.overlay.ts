import type { readRegisterForPage } from '@/lib/core/dispatch/registers.background';
import type { run } from '@/lib/core/dispatch/run.background';
import type { MethodsOf } from '@/lib/core/frame/chunk';
import { isMac } from '@/lib/core/frame/dom.frame';
import { afterPaint } from '@/lib/core/frame/slices.frame';
import { element } from '@/lib/core/frame/surface.frame';
import { messageOf } from '@/lib/core/i18n/errors';
import { t } from '@/lib/core/i18n/text';
import { strokeOf } from '@/lib/core/keys/from-event';
import { ESCAPE, type Stroke, textOfStroke } from '@/lib/core/keys/types';
import type { relayToFrame } from '@/lib/core/messaging/frames.background';
import type { Remote } from '@/lib/core/messaging/protocol';
import { sendAndForget, sendWithRetry } from '@/lib/core/messaging/send';
import { resultWithin } from '@/lib/core/messaging/timing';
import { CompletionMenu } from './completions.overlay';
import { canReopen } from './draft';
import type { noteLineDraft } from './draft.background';
import { HistoryNavigator } from './history-navigator';
import type { readHistory } from './history.background';
import type { CommandLineUi, LineEvents } from './line';
import { type BrowseAction, LineEditor } from './line-editor';
import { CompletionListView } from './list.overlay';
import type { OverlayChunk } from './overlay.frame';
import type { Panels } from './panels.overlay';
import { findRowKeyNames } from './row-key-names';
import { RowKeys } from './row-keys.overlay';
import { forgetSiteIcons } from './site-icons.overlay';

/** How long to wait after a `blur` before reclaiming the focus. Showing the overlay again also blurs it briefly. */
const RECLAIM_FOCUS_DELAY_MS = 30;
/** How long the line waits for its rows, so that both are painted at once. */
const FIRST_ROWS_WAIT_MS = 20;
const FIRST_PAINT_WAIT_MS = 30;

/** The state of the command line from one `open` to the next. */
interface OpenLineState {
  editor: LineEditor;
  completions: CompletionMenu;
  rows: RowKeys;
  history?: HistoryNavigator;
  /** The id of the frame that opened the command line. */
  caller: number;
  wasFocused?: boolean;
}

/** The command line in the overlay. */
export class CommandLine implements CommandLineUi {
  private readonly prompt = element('span', 'prompt');
  private readonly input = element('input');
  private readonly view = new CompletionListView(this.input, (index) => this.state?.completions.click(index));
  private readonly box = element('section', 'panel line');
  private state: OpenLineState | undefined;
  /** A character key that was left to the input element, and that the element has not inserted yet. */
  private uninsertedStroke: Stroke | undefined;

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
    this.addListeners();
  }

  async open({ request, strokes }: Parameters<CommandLineUi['open']>[0], caller = 0): Promise<boolean> {
    this.prompt.textContent = this.prompt.dataset.prompt = request.prompt;
    const editor: LineEditor = new LineEditor(this.input, request, {
      changed: (event) => void this.inFrame(caller).changed(event),
      finished: (event) => void this.finished(state, event),
      textChanged: () => this.noteDraft(),
      edited() {
        state.history = undefined;
        state.completions.refresh();
      },
      browse: (action) => this.browse(state, action),
      actOnRow: (action) => state.rows.run(action),
      submit: () => state.rows.submit(),
      readRegister: (name) => sendWithRetry<typeof readRegisterForPage>('register.read', name),
      run: runLine,
      failed: (error, runaway) =>
        this.panels.showNotice({
          level: 'error',
          text: runaway ? t('keys.runaway', { keys: String(error) }) : messageOf(error),
        }),
    });
    const completions = new CompletionMenu(editor, this.view);
    const state: OpenLineState = { editor, completions, rows: new RowKeys(editor, completions, this.view), caller };
    this.view.rowKeys = findRowKeyNames(request.keys.mappings);
    forgetSiteIcons();
    this.state = state;
    state.completions.clear();
    state.completions.refresh();
    this.panels.clear();
    await editor.feed(strokes);
    if (!editor.done && editor.hasList) await resultWithin(FIRST_ROWS_WAIT_MS, completions.whenFirstDrawn);
    this.box.hidden = editor.done;
    if (editor.done) return true;
    this.noteDraft();
    editor.waitForEarlierKeys();
    // The page is made inert once this returns, and restyling it would delay the line's first paint.
    await resultWithin(FIRST_PAINT_WAIT_MS, afterPaint());
    return false;
  }

  async focus(): Promise<void> {
    this.input.focus({ preventScroll: true });
    if (!document.hasFocus())
      await resultWithin(100, new Promise((resolve) => addEventListener('focus', resolve, { once: true })));
    this.input.focus({ preventScroll: true });
    if (this.state) this.state.wasFocused = true;
  }

  async feed(strokes: Stroke[]): Promise<void> {
    await this.state?.editor.feed(strokes);
  }

  close(): Promise<Stroke[]> {
    // Without this, an input method keeps receiving the keys after the line has closed.
    this.input.blur();
    if (!this.box.hidden) sendAndForget<typeof noteLineDraft>('line.noteDraft', null);
    this.box.hidden = true;
    this.state?.completions.clear();
    return Promise.resolve(this.state?.editor.close() ?? []);
  }

  private get activeState(): OpenLineState | undefined {
    return this.box.hidden || this.state?.editor.done ? undefined : this.state;
  }

  private noteDraft(): void {
    const editor = this.activeState?.editor;
    if (!editor || !canReopen(editor.request.prompt)) return;
    sendAndForget<typeof noteLineDraft>('line.noteDraft', { prompt: editor.request.prompt, text: editor.text.value });
  }

  private refuseLongText(event: Event, data: DataTransfer | null): void {
    try {
      this.state?.editor.checkRoomFor(data?.getData('text/plain') ?? '');
    } catch (error) {
      event.preventDefault();
      this.panels.showNotice({ level: 'error', text: messageOf(error) });
    }
  }

  private addListeners(): void {
    const { input, box } = this;
    input.addEventListener('input', () => {
      this.uninsertedStroke = undefined;
      this.state?.editor.edited();
    });
    input.addEventListener('paste', (event) => this.refuseLongText(event, event.clipboardData));
    input.addEventListener('drop', (event) => this.refuseLongText(event, event.dataTransfer));
    let hasKeyGoneDown = false;
    addEventListener('keydown', (event) => {
      // The key that opened the line may still be held down.
      if (event.repeat && !hasKeyGoneDown) return event.preventDefault();
      hasKeyGoneDown = true;
      const stroke = event.isTrusted ? strokeOf(event, isMac()) : undefined;
      const handled = stroke && this.state?.editor.press(stroke);
      if (handled) event.preventDefault();
      this.uninsertedStroke = stroke && !handled && textOfStroke(stroke) ? stroke : undefined;
    });
    addEventListener('mousedown', (event) => {
      if (event.target === input) return;
      event.preventDefault();
      if (!box.contains(event.target as Node)) this.state?.editor.press({ key: ESCAPE, from: 'user', noremap: true });
    });
    addEventListener('focus', () => {
      if (this.activeState) input.focus({ preventScroll: true });
    });
    addEventListener('blur', () => {
      hasKeyGoneDown = false;
      // Without this, a typed character is lost: Firefox drops it if the page takes the focus just after `keydown`.
      if (this.uninsertedStroke) void this.activeState?.editor.feed([{ ...this.uninsertedStroke, noremap: true }]);
      this.uninsertedStroke = undefined;
      setTimeout(() => {
        // Without `wasFocused`, a line that opens right after another loses keys: the earlier line's `blur` would have
        // the overlay shown again while the user types.
        if (!this.activeState?.wasFocused || document.hasFocus()) return;
        // Without this, the line opens again in a page whose address the user has gone to type in the address bar.
        sendAndForget<typeof noteLineDraft>('line.noteDraft', null);
        void this.inFrame(0).reclaim();
      }, RECLAIM_FOCUS_DELAY_MS);
    });
    // When the page removes this iframe along with the rest of its DOM, the calling frame is sent the text so far.
    addEventListener('pagehide', ({ persisted }) => {
      const { activeState } = this;
      if (persisted || !activeState) return;
      const event = { id: activeState.editor.request.id, text: activeState.editor.text.value };
      sendAndForget<typeof relayToFrame>('frame.relay', {
        target: activeState.caller,
        chunk: 'overlay',
        name: 'interrupted',
        input: event,
      });
    });
  }

  private async finished(state: OpenLineState, event: Parameters<LineEvents['finished']>[0]): Promise<void> {
    if ((await this.inFrame(state.caller).finished(event)) || state !== this.state) return;
    // The frame that opened the line no longer exists, so the overlay itself must return the keyboard to the page.
    await this.inFrame(0).setModal(false);
    await this.inFrame(0).stopForwarding();
    await this.close();
    if (event.text && state.editor.request.prompt === ':') await runLine(event.text, true);
  }

  private async browse(state: OpenLineState, action: BrowseAction): Promise<void> {
    const { completions, editor } = state;
    if (action === 'up') action = completions.selected >= 0 ? 'previous' : 'older';
    if (action === 'down') action = state.history?.isOnHistoryEntry ? 'newer' : 'next';
    if (action === 'older' || action === 'newer') {
      state.history ??= new HistoryNavigator(
        await sendWithRetry<typeof readHistory>('line.history', editor.request.prompt),
        editor.text.value,
      );
      editor.showSuggestion(state.history.step(action === 'older' ? 1 : -1));
      return state.history.isOnHistoryEntry ? completions.clear() : completions.refresh();
    }
    state.history = undefined;
    if (action === 'complete' || action === 'complete-back')
      return completions.complete(action === 'complete' ? 1 : -1);
    const direction = action.startsWith('next') ? 1 : -1;
    return action.endsWith('page') ? completions.moveByPage(direction) : completions.moveByItem(direction);
  }
}

function runLine(line: string, typed = false): Promise<boolean> {
  return sendWithRetry<typeof run>('ex.run', { id: Math.random(), line, typed });
}
