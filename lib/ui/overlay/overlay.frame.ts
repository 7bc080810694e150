import type { InvocationOf } from '@/lib/core/ex/command';
import type { Notice } from '@/lib/core/ex/output';
import { chunk, type ChunkCaller } from '@/lib/core/frame/chunk';
import { isTop } from '@/lib/core/frame/dom.frame';
import { fail } from '@/lib/core/i18n/errors';
import { ENTER, ESCAPE, type Stroke } from '@/lib/core/keys/types';
import { createRemoteProxy, type Remote } from '@/lib/core/messaging/protocol';
import { sendWithRetry } from '@/lib/core/messaging/send';
import { createTaskQueue, sleep } from '@/lib/core/messaging/timing';
import { ringBell } from './bell.frame';
import type { relayToOverlay } from './call.background';
import { OverlayHost } from './host.frame';
import type { CommandLineUi, LineEvents } from './line';
import type { cmdline } from './overlay.commands';
import { createPlainLine, showPlainNotice } from './plain.frame';
import { saveFocusAndSelection } from './saved-focus.frame';
import { CommandLineSession, type LinePrompt } from './session.frame';
import type { OverlayMethods, Paging } from './start.overlay';

const TYPING_PAUSE_MS = 200;

const PAGER_KEYS: Record<string, Paging | undefined> = {
  j: 'down',
  '<Down>': 'down',
  k: 'up',
  '<Up>': 'up',
  ' ': 'pagedown',
  d: 'pagedown',
  '<C-d>': 'pagedown',
  '<C-f>': 'pagedown',
  '<PageDown>': 'pagedown',
  u: 'pageup',
  b: 'pageup',
  '<C-u>': 'pageup',
  '<C-b>': 'pageup',
  '<PageUp>': 'pageup',
  g: 'top',
  '<Home>': 'top',
  G: 'bottom',
  '<End>': 'bottom',
  h: 'left',
  '<Left>': 'left',
  l: 'right',
  '<Right>': 'right',
};

interface OverlayChunkMethods extends Pick<LineEvents, 'changed'> {
  /** Returns whether the line with this id is the one that this frame opened last. */
  finished(event: Parameters<LineEvents['finished']>[0]): boolean;
  /** Reports that the page has removed the overlay while the command line held this text. */
  interrupted(event: { id: number; text: string }): void;
  /** Takes a key that the top frame has received for this subframe's command line. */
  forward(stroke: Stroke): void;
  cmdline(invocation: InvocationOf<typeof cmdline>): void;
  cedit(): void;
  /** Opens the command line for another chunk in this frame. */
  ask(question: LinePrompt): void;
  /** Enters the mode in which keys scroll or close the listing that is being shown. */
  page(token: string): void;
  // The remaining methods are called in the top frame only.
  /** Shows the placeholder bar with this prompt. Null removes the bar. */
  setPlaceholderBar(prompt: string | null): void;
  mount(): Promise<string>;
  unmount(): void;
  reclaim(): Promise<void>;
  setModal(modal: boolean, caller?: ChunkCaller): void;
  /** Resolves when every key that the top frame received has been forwarded to the subframe's command line. */
  forwarded(): Promise<void>;
  /**
   * Stops forwarding keys, and then resolves like `forwarded`. Called once the subframe's command line has closed and
   * the subframe has the focus again.
   */
  stopForwarding(): Promise<void>;
  setPassive(passive: boolean): void;
  plainNotice(notice: Notice): void;
  bell(visual: boolean): void;
}

export const overlay = chunk('overlay', (frame): OverlayChunkMethods => {
  const top = frame.chunk<OverlayChunk>('overlay', 0);
  let host: OverlayHost | undefined;
  let session: CommandLineSession | undefined;
  let leaveForwarding: (() => void) | undefined;
  const forwardQueue = createTaskQueue();
  const forwarded = (): Promise<void> => forwardQueue(() => Promise.resolve());
  let leavePager: (() => void) | undefined;

  const overlayProxy = (token: string): Remote<OverlayMethods> =>
    createRemoteProxy((name, input) => sendWithRetry<typeof relayToOverlay>('overlay.call', { token, name, input }));

  let restoreFocus: (() => void) | undefined;

  async function createOverlayLine(remount: boolean): Promise<CommandLineUi> {
    if (remount) await top.unmount();
    const line = overlayProxy(await top.mount());
    return {
      open: (input) => line.open(input),
      feed: (strokes) => line.feed(strokes),
      async focus() {
        // In the top frame, `OverlayHost` saves and restores the focus and the selection.
        if (!isTop) restoreFocus ??= saveFocusAndSelection();
        await top.setModal(true);
        await line.focus();
        if (!isTop) await top.forwarded();
      },
      async close() {
        await top.setModal(false);
        restoreFocus?.();
        restoreFocus = undefined;
        if (!isTop) await top.stopForwarding();
        return line.close();
      },
    };
  }

  /**
   * While a subframe's command line is open, keys that reach the top frame are forwarded to that line instead of
   * running as commands. This includes keys that arrive as the line closes, while the focus passes back through the top
   * frame.
   */
  function setModal(modal: boolean, caller?: ChunkCaller): void {
    host?.setModal(modal);
    if (!modal) return;
    leaveForwarding?.();
    if (session?.isOpen) return;
    const opener = frame.chunk<OverlayChunk>('overlay', caller?.frameId);
    leaveForwarding = frame.push({
      name: 'cmdline',
      verbatim: true,
      typing: true,
      unrecorded: true,
      onKey(stroke) {
        void forwardQueue(() => opener.forward(stroke)).catch(() => undefined);
        // Escape always ends the modal state, even if the frame that should close the line no longer exists.
        if (stroke.key !== ESCAPE) return;
        setModal(false);
        leaveForwarding?.();
      },
    });
  }

  function ask(question: LinePrompt): void {
    session?.cancel();
    session = new CommandLineSession(frame, question, {
      setPlaceholderBar: (prompt) => void top.setPlaceholderBar(prompt ?? null).catch(() => undefined),
      createOverlayLine,
      createPlainLine: (events) => createPlainLine(frame, events),
    });
  }

  // Without this, going back to a page shows its old command line: Firefox restores a page from its cache with the line
  // that was open when the user left.
  frame.on('pageshow', ({ persisted }) => {
    if (persisted) session?.cancel();
  });

  return {
    ask,
    changed: (event) => session?.changed(event),
    finished: (event) => session?.finished(event) ?? false,
    interrupted: (event) => session?.interrupted(event),
    forward: (stroke) => session?.forwarded(stroke),
    cedit: () => fail('overlay.notEditing'),

    cmdline({ args, count, register, silent }) {
      ask({
        prompt: ':',
        text: args.text,
        onDone: (line, { typed }) => line?.trim() && frame.ex(line, { count, register, silent, typed }),
      });
    },

    page(token) {
      leavePager?.();
      leavePager = frame.push({
        name: 'listing',
        unrecorded: true,
        onKey(stroke) {
          const action = stroke.from === 'user' ? PAGER_KEYS[stroke.key] : undefined;
          overlayProxy(token)
            .page(action ?? 'close')
            .catch(() => leavePager?.());
          if (action) return;
          leavePager?.();
          // As at Vim's prompt, any other key closes the listing and then has its usual effect.
          if (stroke.from !== 'user' || ![ESCAPE, ENTER, 'q'].includes(stroke.key)) frame.engine.prepend([stroke]);
        },
      });
    },

    setPlaceholderBar: (prompt) => (host ??= new OverlayHost(frame)).setPlaceholderBar(prompt ?? undefined),
    mount: () => (host ??= new OverlayHost(frame)).mount(),
    unmount: () => host?.unmount(),
    async reclaim() {
      // Waits for a pause in typing. Without this, keys arrive out of order: keys typed directly into the overlay
      // overtake the keys that this frame is still sending.
      while (session?.isOpen && performance.now() - session.lastKeyTime < TYPING_PAUSE_MS)
        await sleep(TYPING_PAUSE_MS / 4);
      host?.reclaimFocus();
    },
    setModal,
    forwarded,
    stopForwarding() {
      leaveForwarding?.();
      return forwarded();
    },
    setPassive: (passive) => host?.setPassive(passive),
    plainNotice: (notice) => showPlainNotice(frame, notice),
    bell: (visual) => ringBell(frame, visual),
  };
});

export type OverlayChunk = typeof overlay;
