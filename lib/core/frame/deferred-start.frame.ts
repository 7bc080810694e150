import { browser } from 'wxt/browser';
import { listen } from '@/lib/core/messaging/listen';
import type { FrameGlobals } from './chunk';
import { deepActiveElement, isEditable, isTop } from './dom.frame';
import type { RunningFrame } from './start.frame';

/** Every user action in a frame begins with one of these events. Our listeners must be the window's first for them. */
const STARTING_EVENTS = ['keydown', 'keyup', 'pointerdown', 'focus'];

/** Starts Vimana in this document when it is first needed. In most subframes that is never. */
export function startWhenNeeded(start: () => RunningFrame): void {
  const world = globalThis as FrameGlobals;
  // `hasOwn` is needed because an element with the id "vimana" is also visible as `globalThis.vimana`.
  if (Object.hasOwn(world, 'vimana') && world.vimana?.alive()) return;
  let running: RunningFrame | undefined;
  const alive = (): boolean => running?.frame.alive() ?? !!browser.runtime?.id;
  const handleEvent = (event: Event): void => {
    if (running ?? alive()) ensureStarted().listeners[event.type]?.(event);
  };

  function addListeners(): void {
    for (const type of running ? Object.keys(running.listeners) : STARTING_EVENTS)
      addEventListener(type, handleEvent, true);
  }

  function ensureStarted(): RunningFrame {
    if (running) return running;
    running = start();
    addListeners();
    return running;
  }

  world.vimana = { alive, add: (chunk, method) => ensureStarted().add(chunk, method) };
  addListeners();
  // `document.open()` removes every listener and fires no event, so the listeners are added again whenever the
  // document's own children change. Checking first whether that is needed would cost each frame a third more.
  new MutationObserver(addListeners).observe(document, { childList: true });
  listen('frame', (call) => () => (running || call.name !== 'reload' ? ensureStarted().answer(call) : undefined));
  // After an update of the extension, the user may have a draft in a subframe of a tab that is not in front.
  if (!isTop && !document.hasFocus() && !isEditable(deepActiveElement())) return;
  const { frame } = ensureStarted();
  if (document.readyState !== 'loading') frame.focus.adoptExistingFocus();
}
