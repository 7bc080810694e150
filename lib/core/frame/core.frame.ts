import type { recall } from '@/lib/core/dispatch/repeat.background';
import type { Invocation } from '@/lib/core/ex/command';
import { checkRegister } from '@/lib/core/ex/register-name';
import type { Stroke } from '@/lib/core/keys/types';
import { insist } from '@/lib/core/messaging/send';
import { chunk } from './chunk';
import { deepActiveElement } from './dom.frame';

/** What the background asks of every frame, and the commands that work on the key engine itself. */
export const core = chunk('core', (frame) => {
  const { engine, focus, typeAhead } = frame;
  let leavePassThrough: (() => void) | undefined;

  function passthrough(): void {
    leavePassThrough ??= frame.push({ name: 'passthrough', maps: 'g', typing: true });
  }

  return {
    reload: () => frame.reload(),
    handOver: () => typeAhead.handOver(),
    crossed: async () => void (await typeAhead.crossing),
    accept: ({ id, strokes }: { id: number; strokes: Stroke[] }) => typeAhead.accept(id, strokes),
    /** Queues keys ahead of those typed. */
    feed: (strokes: Stroke[]) => engine.prepend(typeAhead.admit(strokes)),
    /** Runs keys, and resolves when they have run. */
    nest: (strokes: Stroke[]) => frame.ready.then(() => engine.nest(typeAhead.admit(strokes))),

    state({ follow }: { follow?: boolean }) {
      if (follow) typeAhead.follow();
      return {
        document: performance.timeOrigin,
        parsed: document.readyState !== 'loading',
        loaded: document.readyState === 'complete',
        blank: location.href === 'about:blank',
        focused: document.hasFocus(),
        inChild: !!deepActiveElement()?.matches('iframe,frame'),
        intended: focus.intended,
      };
    },

    passthrough,

    startinsert() {
      focus.intend();
      focus.focusIn();
      const { field } = focus;
      if (!field) passthrough();
      else if (focus.insertingIn(field) === false) focus.modal = { field, inserting: true };
    },

    stopinsert() {
      const { field } = focus;
      if (leavePassThrough) leavePassThrough();
      else if (field && focus.insertingIn(field)) return frame.chunks.call('editing', 'textarea', null);
      else focus.leaveField();
      leavePassThrough = undefined;
    },

    passnext({ count = 1 }: Invocation) {
      const leave = frame.push({ name: 'passnext', typing: true, onKey: () => (--count > 0 || leave(), false) });
    },

    useregister({ args, count }: Invocation<{ name: string }>) {
      engine.register = checkRegister(args.name);
      engine.count = String(count ?? '');
    },

    async repeat({ count, register }: Invocation) {
      const last = typeAhead.last ?? (await insist<typeof recall>('keys.recall', null));
      if (!last) return;
      typeAhead.last = { strokes: last.strokes, count: count ?? last.count, register: register ?? last.register };
      engine.count = String(typeAhead.last.count ?? '');
      engine.register = typeAhead.last.register;
      engine.prepend(last.strokes);
    },
  };
});

export type CoreChunk = typeof core;
