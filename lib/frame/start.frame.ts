import { listen } from '@/lib/messaging/listen';
import type { AnyChunk, World } from './chunk';
import { core } from './core.frame';
import { deepActiveElement, isEditable, isTop } from './dom.frame';
import { Frame } from './frame.frame';
import { Keyboard } from './keyboard.frame';

/** Returns the function that adds the listeners, or those of them that have been removed. */
function listeners(frame: Frame): () => void {
  const { engine, focus, settings, typeAhead } = frame;
  const keyboard = new Keyboard(frame);
  const all: [string, EventListener][] = [];
  const on: Frame['on'] = (type, listener) => all.push([type, frame.trusting(listener) as EventListener]);
  const locate = (): void => {
    const asking = settings.locate();
    if (asking) frame.hold(asking);
  };

  on('keydown', (event) => (void frame.ready, keyboard.keyDown(event)));
  on('keyup', (event) => keyboard.keyUp(event));
  on('pointerdown', (event) => {
    // A letter that waits for the rest of an insert-mode mapping belongs to the field being left.
    engine.flush();
    focus.pointerDown(event);
  });
  on('focus', ({ target }) => {
    const { ready } = frame;
    if (target === window && !isTop) void ready.then(locate);
    settings.inUse ||= isEditable(deepActiveElement());
    focus.focusIn();
    frame.refresh();
  });
  // Until it is used, a subframe needs only those.
  const first = all.slice();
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
  return () => {
    for (const [type, listener] of isTop || settings.ready ? all : first) addEventListener(type, listener, true);
  };
}

/** Starts Vimana in this document, with the chunks that are part of its script. The top frame loads the `eager` ones at idle. */
export function startFrame(builtin: AnyChunk[], eager: string[]): void {
  const world = globalThis as World;
  // An element with the id "vimana" shows up under that name too.
  if (Object.hasOwn(world, 'vimana') && world.vimana?.alive()) return;
  const frame = new Frame();
  world.vimana = {
    alive: () => frame.alive(),
    add(chunk, start) {
      frame.chunks.add(chunk);
      if (start) frame.quietly(chunk.name, start);
    },
  };
  for (const chunk of [core, ...builtin]) frame.chunks.add(chunk);

  const addListeners = listeners(frame);
  addListeners();
  frame.settings.onLoad.push(addListeners);
  // `document.open()` removes every listener and fires no event. Only the document's own children are watched.
  // Looking at them to see whether that has happened would cost each frame a third more.
  new MutationObserver(addListeners).observe(document, { childList: true });

  listen('frame', ({ chunk, name, input, caller }) => async () => {
    if (chunk !== 'core') await frame.ready;
    else if (name !== 'reload' && name !== 'state') void frame.ready;
    return frame.chunks.call(chunk, name, input, { frameId: caller });
  });
  if (isTop || document.hasFocus()) void frame.ready;
  if (isTop) requestIdleCallback(() => eager.forEach((name) => void frame.chunks.preload(name)));
  if (document.readyState !== 'loading') frame.focus.adopt();
}
