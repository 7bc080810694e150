import type { InvocationOf } from '@/lib/ex/command';
import type { Notice } from '@/lib/ex/output';
import { chunk } from '@/lib/frame/chunk';
import { fail } from '@/lib/i18n/errors';
import { ENTER, ESCAPE } from '@/lib/keys/types';
import { type Remote, stub } from '@/lib/messaging/protocol';
import { insist } from '@/lib/messaging/send';
import { ring } from './bell.frame';
import { OverlayHost } from './host.frame';
import type { Line, LineEvents } from './line';
import type { cmdline } from './overlay.commands';
import { plainLine, plainNotice } from './plain.frame';
import type { toOverlay } from './present.background';
import { type Question, Session } from './session.frame';
import type { OverlayMethods, Paging } from './start.overlay';

const PAGING: Record<string, Paging | undefined> = {
  j: 'down',
  '<Down>': 'down',
  k: 'up',
  '<Up>': 'up',
  ' ': 'pagedown',
  d: 'pagedown',
  '<PageDown>': 'pagedown',
  u: 'pageup',
  '<PageUp>': 'pageup',
  g: 'top',
  G: 'bottom',
};

interface Methods extends LineEvents {
  cmdline(invocation: InvocationOf<typeof cmdline>): void;
  cedit(): void;
  /** Opens the command line for another chunk in this frame. */
  ask(question: Question): void;
  /** Gives the keys to the listing that is being shown. */
  page(token: string): void;
  // In the top frame only:
  mount(): Promise<string>;
  setModal(modal: boolean): void;
  setPassive(passive: boolean): void;
  plainNotice(notice: Notice): void;
  bell(visual: boolean): void;
}

export const overlay = chunk('overlay', (frame): Methods => {
  const top = frame.chunk<OverlayChunk>('overlay', 0);
  let host: OverlayHost | undefined;
  let session: Session | undefined;
  let leavePager: (() => void) | undefined;

  const iframe = (token: string): Remote<OverlayMethods> =>
    stub((name, input) => insist<typeof toOverlay>('overlay.call', { token, name, input }));

  async function overlayLine(): Promise<Line> {
    const line = iframe(await top.mount());
    return {
      open: (input) => line.open(input),
      feed: (strokes) => line.feed(strokes),
      focus: () => top.setModal(true).then(() => line.focus()),
      close: () => top.setModal(false).then(() => line.close()),
    };
  }

  function ask(question: Question): void {
    session?.cancel();
    session = new Session(frame, question, { overlay: overlayLine, plain: (events) => plainLine(frame, events) });
  }

  return {
    ask,
    changed: (event) => session?.changed(event),
    finished: (event) => session?.finished(event),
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

    mount: () => (host ??= new OverlayHost(frame)).mount(),
    setModal: (modal) => host?.setModal(modal),
    setPassive: (passive) => host?.setPassive(passive),
    plainNotice: (notice) => plainNotice(frame, notice),
    bell: (visual) => ring(frame, visual),
  };
});

export type OverlayChunk = typeof overlay;
