import type { InvocationOf } from '@/lib/core/ex/command';
import type { Notice } from '@/lib/core/ex/output';
import { chunk } from '@/lib/core/frame/chunk';
import { isTop } from '@/lib/core/frame/dom.frame';
import { fail } from '@/lib/core/i18n/errors';
import { ENTER, ESCAPE, type Stroke } from '@/lib/core/keys/types';
import { type Remote, stub } from '@/lib/core/messaging/protocol';
import { insist } from '@/lib/core/messaging/send';
import { inTurn, sleep } from '@/lib/core/messaging/timing';
import { ring } from './bell.frame';
import type { toOverlay } from './call.background';
import { OverlayHost } from './host.frame';
import type { Line, LineEvents } from './line';
import type { cmdline } from './overlay.commands';
import { rememberPlace } from './place.frame';
import { plainLine, plainNotice } from './plain.frame';
import { type Question, Session } from './session.frame';
import type { OverlayMethods, Paging } from './start.overlay';

const TYPING_PAUSE = 200;

const PAGING: Record<string, Paging | undefined> = {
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

interface Methods extends Pick<LineEvents, 'changed'> {
  /** Returns whether this frame knows of that line. */
  finished(event: Parameters<LineEvents['finished']>[0]): boolean;
  /** The page has removed the overlay while this text stood in it. */
  interrupted(event: { id: number; text: string }): void;
  cmdline(invocation: InvocationOf<typeof cmdline>): void;
  cedit(): void;
  /** Opens the command line for another chunk in this frame. */
  ask(question: Question): void;
  /** Gives the keys to the listing that is being shown. */
  page(token: string): void;
  // In the top frame only:
  herald(prompt: string | null): void;
  mount(): Promise<string>;
  unmount(): void;
  reclaim(): Promise<void>;
  setModal(modal: boolean): void;
  /** Resolves when a subframe's line has all keys that came here. */
  forwarded(): Promise<void>;
  /** The same, once that line has closed and the subframe has the focus again. */
  stopForwarding(): Promise<void>;
  setPassive(passive: boolean): void;
  plainNotice(notice: Notice): void;
  bell(visual: boolean): void;
}

export const overlay = chunk('overlay', (frame): Methods => {
  const top = frame.chunk<OverlayChunk>('overlay', 0);
  let host: OverlayHost | undefined;
  let session: Session | undefined;
  let leaveForwarding: (() => void) | undefined;
  const forwarding = inTurn();
  const forwarded = (): Promise<void> => forwarding(() => Promise.resolve());
  let leavePager: (() => void) | undefined;

  const iframe = (token: string): Remote<OverlayMethods> =>
    stub((name, input) => insist<typeof toOverlay>('overlay.call', { token, name, input }));

  let restorePlace: (() => void) | undefined;

  async function overlayLine(afresh: boolean): Promise<Line> {
    if (afresh) await top.unmount();
    const line = iframe(await top.mount());
    return {
      open: (input) => line.open(input),
      feed: (strokes) => line.feed(strokes),
      async focus() {
        // The top frame sees to its own.
        if (!isTop) restorePlace ??= rememberPlace();
        await top.setModal(true);
        await line.focus();
        if (!isTop) await top.forwarded();
      },
      async close() {
        await top.setModal(false);
        restorePlace?.();
        restorePlace = undefined;
        if (!isTop) await top.stopForwarding();
        return line.close();
      },
    };
  }

  /**
   * Keys that reach the top frame while a subframe's line is open belong to that line, and are no commands. So do
   * those that come as it closes, while the focus is on its way back through this frame.
   */
  function setModal(modal: boolean): void {
    host?.setModal(modal);
    if (!modal) return;
    leaveForwarding?.();
    if (session?.open) return;
    const forward = async (stroke: Stroke): Promise<void> => iframe(await top.mount()).forward(stroke);
    leaveForwarding = frame.push({
      name: 'cmdline',
      verbatim: true,
      typing: true,
      unrecorded: true,
      onKey(stroke) {
        void forwarding(() => forward(stroke)).catch(() => undefined);
        // Even if nobody is left to close the line.
        if (stroke.key !== ESCAPE) return;
        setModal(false);
        leaveForwarding?.();
      },
    });
  }

  function ask(question: Question): void {
    session?.cancel();
    session = new Session(frame, question, {
      herald: (prompt) => void top.herald(prompt ?? null).catch(() => undefined),
      overlay: overlayLine,
      plain: (events) => plainLine(frame, events),
    });
  }

  // Firefox brings a page back from its cache with the line that was open when the page went.
  frame.on('pageshow', ({ persisted }) => void (persisted && session?.cancel()));

  return {
    ask,
    changed: (event) => session?.changed(event),
    finished: (event) => session?.finished(event) ?? false,
    interrupted: (event) => session?.interrupted(event),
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
          const where = stroke.from === 'user' ? PAGING[stroke.key] : undefined;
          iframe(token)
            .page(where ?? 'close')
            .catch(() => leavePager?.());
          if (where) return;
          leavePager?.();
          // As at Vim's prompt, any other key ends the listing and then means what it always does.
          if (stroke.from !== 'user' || ![ESCAPE, ENTER, 'q'].includes(stroke.key)) frame.engine.prepend([stroke]);
        },
      });
    },

    herald: (prompt) => (host ??= new OverlayHost(frame)).herald(prompt ?? undefined),
    mount: () => (host ??= new OverlayHost(frame)).mount(),
    unmount: () => host?.unmount(),
    async reclaim() {
      // Keys that go straight to the overlay would overtake those still on their way from here.
      while (session?.open && performance.now() - session.keyedAt < TYPING_PAUSE) await sleep(TYPING_PAUSE / 4);
      host?.reclaim();
    },
    setModal,
    forwarded,
    stopForwarding: () => (leaveForwarding?.(), forwarded()),
    setPassive: (passive) => host?.setPassive(passive),
    plainNotice: (notice) => plainNotice(frame, notice),
    bell: (visual) => ring(frame, visual),
  };
});

export type OverlayChunk = typeof overlay;
