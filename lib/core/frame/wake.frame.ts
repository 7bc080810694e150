import { browser } from 'wxt/browser';
import { listen } from '@/lib/core/messaging/listen';
import type { World } from './chunk';
import { isTop } from './dom.frame';
import type { Running } from './start.frame';

/** Whatever the user does in a frame begins with one of these. Ours must be the window's first listeners for them. */
const WAKING = ['keydown', 'keyup', 'pointerdown', 'focus'];

/** Starts Vimana in this document when it is first needed. In most subframes that is never. */
export function startWhenNeeded(start: () => Running): void {
  const world = globalThis as World;
  // An element with the id "vimana" shows up under that name too.
  if (Object.hasOwn(world, 'vimana') && world.vimana?.alive()) return;
  let running: Running | undefined;
  const alive = (): boolean => running?.frame.alive() ?? !!browser.runtime?.id;
  const hear = (event: Event): void => void ((running ?? alive()) && wake().listeners[event.type]?.(event));

  function addListeners(): void {
    for (const type of running ? Object.keys(running.listeners) : WAKING) addEventListener(type, hear, true);
  }

  function wake(): Running {
    if (running) return running;
    running = start();
    addListeners();
    return running;
  }

  world.vimana = { alive, add: (chunk, method) => wake().add(chunk, method) };
  addListeners();
  // `document.open()` removes every listener and fires no event. Only the document's own children are watched.
  // Looking at them to see whether that has happened would cost each frame a third more.
  new MutationObserver(addListeners).observe(document, { childList: true });
  listen('frame', (call) => () => (running || call.name !== 'reload' ? wake().answer(call) : undefined));
  if (!isTop && !document.hasFocus()) return;
  const { frame } = wake();
  if (document.readyState !== 'loading') frame.focus.adopt();
}
