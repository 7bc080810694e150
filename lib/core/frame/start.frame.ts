import type { Envelope } from '@/lib/core/messaging/protocol';
import type { AnyChunk } from './chunk';
import { core } from './core.frame';
import { deepActiveElement, isEditable, isTop } from './dom.frame';
import { Frame } from './frame.frame';
import { Keyboard } from './keyboard.frame';

export interface Running {
  frame: Frame;
  /** For the window, by type of event. */
  listeners: Record<string, EventListener>;
  add(chunk: AnyChunk, method?: string): void;
  answer(call: Extract<Envelope, { to: 'frame' }>): Promise<unknown>;
}

function listenersOf(frame: Frame): Running['listeners'] {
  const { engine, focus, settings, typeAhead } = frame;
  const keyboard = new Keyboard(frame);
  const all: Running['listeners'] = {};
  const on: Frame['on'] = (type, listener) => (all[type] = frame.trusting(listener) as EventListener);
  const locate = (): void => {
    const asking = settings.locate();
    if (asking) frame.hold(asking);
  };

  on('keydown', (event) => keyboard.keyDown(event));
  on('keyup', (event) => keyboard.keyUp(event));
  on('pointerdown', (event) => {
    // A letter that waits for the rest of an insert-mode mapping belongs to the field being left.
    engine.flush();
    focus.pointerDown(event);
  });
  on('focus', ({ target }) => {
    if (target === window && !isTop) void frame.ready.then(locate);
    settings.inUse ||= isEditable(deepActiveElement());
    focus.focusIn();
    frame.refresh();
  });
  on('wheel', (event) => (focus.used = event.composedPath()[0] as Element));
  on('blur', ({ target }) => {
    // The key's release will be heard elsewhere.
    frame.repeating = false;
    engine.flushText();
    if (target === window) typeAhead.shareLast();
    // The focus has not arrived anywhere yet.
    if (settings.inUse) setTimeout(() => frame.refresh());
  });
  on('compositionend', ({ data }) => frame.record(focus.field ? [...data] : []));
  on('fullscreenchange' as 'resize', () => frame.announce('Fullscreen', document.fullscreenElement ? 'on' : 'off'));
  // A page in the back/forward cache, or one being prerendered, hears of no change.
  on('pageshow', ({ persisted }) => void (persisted && typeAhead.revive()));
  on('prerenderingchange' as 'resize', () => void frame.reload());
  return all;
}

/** Starts Vimana in this document, with the chunks that are part of its script. The top frame loads the `eager` ones at idle. */
export function startFrame(builtin: AnyChunk[], eager: string[]): Running {
  const frame = new Frame();
  const { chunks } = frame;
  for (const chunk of [core, ...builtin]) chunks.add(chunk);
  void frame.reload();
  if (isTop) requestIdleCallback(() => eager.forEach((name) => void chunks.preload(name)));
  return {
    frame,
    listeners: listenersOf(frame),
    add(chunk, method) {
      chunks.add(chunk);
      if (method) frame.quietly(chunk.name, method);
    },
    async answer({ chunk, name, input, caller, follow }) {
      if (follow) frame.typeAhead.follow();
      if (chunk !== 'core') await frame.ready;
      return chunks.call(chunk, name, input, { frameId: caller });
    },
  };
}
